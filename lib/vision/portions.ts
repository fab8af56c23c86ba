import { balancedNames } from "./balance";
import { coverage, type Grid } from "./grid";
import type { Helping } from "./helpings";
import type { Knowledge } from "./knowledge";
import type { Name } from "./naming";
import type { Scale } from "./scale";
import { sum } from "./vectors";
import { weigh } from "./weighing";

export type Weighed = Name & ReturnType<typeof weigh>;

/** Weighs each helping under each of its names, and puts the name to show first. */
export function portionsOf(
  helpings: readonly Helping[],
  food: Grid,
  scale: Scale | undefined,
  knowledge: Knowledge,
): Weighed[][] {
  const all = coverage(food);
  const weighed = helpings.map(({ mask, names, heft }) => {
    const covered = coverage(mask);
    const extent = { coverage: covered, share: covered / all, heft, scale };
    return names.flatMap((name) => {
      const facts = knowledge.food(name.foodId);
      return facts ? [{ ...name, ...weigh(facts, extent, knowledge) }] : [];
    });
  });
  // A typical portion is the named food's own.
  if (!scale) return weighed;

  const mixed = helpings.length > 1 || helpings.some((helping) => helping.familiarity > 0.5);
  const shown = mixed ? balancedNames(weighed, knowledge) : weighed.map((names) => names[0]);
  return weighed.map((names, helping) => {
    const first = shown[helping];
    if (!first) return names;
    // The first name may be wrong, so its weight hedges across the others by their chances.
    const amount = sum(names.map((name) => name.chance * name.amount));
    return [{ ...first, amount }, ...names.filter((name) => name !== first)];
  });
}
