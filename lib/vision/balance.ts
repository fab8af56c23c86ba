import type { Knowledge } from "./knowledge";
import { type Name, UNSURE_BELOW } from "./naming";
import { sum } from "./vectors";

type Option = Name & { readonly amount: number };

/** How much a meal's calories being off counts against its names being unlikely. */
const CALORIE_WEIGHT = 6;
const CANDIDATES = 4;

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
    helpings.flat().map((name) => name.chance * name.amount * kcalPerGram(name)),
  );
  const choices = helpings.map((names) =>
    names.slice(0, (names[0]?.chance ?? 0) < UNSURE_BELOW ? CANDIDATES : 1),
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
