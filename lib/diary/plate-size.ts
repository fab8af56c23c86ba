import type { Grams } from "../nutrition/units";
import type { MealItem, MealPlate } from "../store/kinds/meal";
import type { SeenPlate } from "../vision/reading";
import { onPlateOf } from "../vision/weighing";
import { tidyGrams } from "./meal-item";

export function mealPlate(seen: SeenPlate): MealPlate {
  const { kind, look, outline, widthCm, meal } = seen;
  const short = (fraction: number) => Math.round(fraction * 1000) / 1000;
  return {
    kind,
    look,
    widthCm,
    readCm: widthCm,
    widthFrom: seen.plateId ? "remembered" : "common",
    outline: outline.map(([x, y]) => [short(x), short(y)]),
    reach: { across: meal.widthCm / widthCm, away: meal.heightCm / widthCm },
  };
}

/** A weight that was read from the photo, on the plate as it is now known. */
export function onPlate(amount: Grams, scaling: number, plate: MealPlate | undefined): Grams {
  return plate ? onPlateOf(amount, scaling, plate.readCm, plate.widthCm) : amount;
}

/** Always from the first estimate, so that trying one size after another never drifts. */
export function weighedOn(plate: MealPlate | undefined, item: MealItem): MealItem {
  if (item.amountFrom !== "photo" || !item.estimate) return item;
  return { ...item, grams: tidyGrams(onPlate(item.estimate.grams, item.estimate.scaling, plate)) };
}

/** How far the food reaches across the table and away from the camera, in centimetres. */
export function mealSize({ reach, widthCm }: MealPlate) {
  return { width: reach.across * widthCm, height: reach.away * widthCm };
}
