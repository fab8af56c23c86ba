import { type NutrientTotal, nutrientsIn, sumNutrients } from "../nutrition/nutrients";
import type { Meal, MealItem } from "../store/kinds/meal";

export interface CalorieRange {
  readonly low: number;
  readonly high: number;
}

/** Calories are rounded item by item, so that every total shown is the sum of the parts shown. */
export function totalOf(items: readonly MealItem[]): NutrientTotal {
  return sumNutrients(
    items.map((item) => {
      const nutrients = nutrientsIn(item.food, item.grams);
      return nutrients.kcal === undefined
        ? nutrients
        : { ...nutrients, kcal: Math.round(nutrients.kcal) };
    }),
  );
}

export function kcalOf(items: readonly MealItem[]): number {
  return totalOf(items).amounts.kcal ?? 0;
}

/** Only amounts read from the photo are uncertain, so the range narrows as the user sets them. */
export function calorieRange({ items, range }: Meal): CalorieRange | undefined {
  const estimated = kcalOf(items.filter((item) => item.amountFrom === "photo"));
  if (!range || estimated === 0) return undefined;
  const settled = kcalOf(items) - estimated;
  return {
    low: settled + Math.round(estimated * range.low),
    high: settled + Math.round(estimated * range.high),
  };
}
