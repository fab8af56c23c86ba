import type { Knowledge } from "./knowledge";
import type { Name } from "./naming";
import { sum } from "./vectors";

type Option = Name & { readonly amount: number };

/** How much a meal's calories being off counts against its names being unlikely. */
const CALORIE_WEIGHT = 8;
const CANDIDATES = 5;
/** A name that is surer than this is always shown first. */
const OPEN_BELOW = 0.6;
const TYPICAL_KCAL_PER_GRAM = 1.25;
const DOUBT_WEIGHT = 0.4;

/** Every way to take one item from each list. */
function menus<Item>([first, ...rest]: readonly (readonly Item[])[]): Item[][] {
  return first ? menus(rest).flatMap((others) => first.map((item) => [item, ...others])) : [[]];
}

/**
 * Picks the name to show first for each helping of a mixed plate. Where the model hovers between
 * bacon and tomato, the likeliest name can put the calories far out. One that is nearly as likely,
 * and keeps the meal near its expected calories, serves better until the user answers.
 */
export function balancedNames<Named extends Option>(
  helpings: readonly (readonly Named[])[],
  knowledge: Knowledge,
): Named[] {
  const kcalPerGram = ({ foodId }: Name) => (knowledge.food(foodId)?.per100g.kcal ?? 0) / 100;
  const grams = helpings.map((names) => sum(names.map((name) => name.chance * name.amount)));
  const expected = sum(
    helpings.map((names, helping) => {
      const byNames = sum(names.map((name) => name.chance * name.amount * kcalPerGram(name)));
      const typical = (grams[helping] ?? 0) * TYPICAL_KCAL_PER_GRAM;
      // The more doubtful the names, the likelier that it is none of them.
      const doubt = DOUBT_WEIGHT * (1 - (names[0]?.chance ?? 0));
      return byNames ** (1 - doubt) * typical ** doubt;
    }),
  );
  const choices = helpings.map((names) =>
    names.slice(0, (names[0]?.chance ?? 0) < OPEN_BELOW ? CANDIDATES : 1),
  );
  const costed = menus(choices)
    .filter((menu) => new Set(menu.map((name) => name.foodId)).size === menu.length)
    .map((menu) => {
      const shown = sum(menu.map((name, helping) => (grams[helping] ?? 0) * kcalPerGram(name)));
      const surprise = -sum(menu.map((name) => Math.log(name.chance)));
      return {
        menu,
        cost: surprise + CALORIE_WEIGHT * Math.abs(Math.log((shown + 1) / (expected + 1))),
      };
    });
  return costed.sort((a, b) => a.cost - b.cost)[0]?.menu ?? [];
}
