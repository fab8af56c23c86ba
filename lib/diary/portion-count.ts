import type { Portion } from "../foods/portion";
import { isWithin } from "../nutrition/typed-number";
import { type Grams, grams } from "../nutrition/units";
import { ITEM_GRAMS } from "./meal-item";

/** How many of `portion` make `amount`, to the nearest quarter. */
export function portionCount(amount: Grams, portion: Portion): number {
  return Math.round((amount / portion.grams) * 4) / 4;
}

/** The next amount up or down: by quarters below a half, then halves, then wholes past four. */
export function steppedPortion(amount: Grams, portion: Portion, direction: 1 | -1) {
  const count = portionCount(amount, portion);
  const towards = count + direction / 8;
  const step = towards < 0.5 ? 0.25 : towards < 4 ? 0.5 : 1;
  const next = grams(Math.round((count + direction * step) * portion.grams * 100) / 100);
  return isWithin(next, ITEM_GRAMS) ? next : undefined;
}
