import type { Food } from "../../lib/foods/food";
import { nutrientsIn } from "../../lib/nutrition/nutrients";
import { grams } from "../../lib/nutrition/units";
import type { Reading } from "../../lib/vision/reading";

/** A line of `recognize --json`. Scripts depend on these names and on their meaning. */
export interface PhotoReport {
  readonly file: string;
  readonly isFood: boolean;
  readonly grams: number;
  readonly kcal: number;
  readonly kcalLow: number;
  readonly kcalHigh: number;
  readonly ms: number;
  readonly items: readonly {
    readonly name: string;
    readonly grams: number;
    readonly kcal: number;
    readonly confidence: number;
    readonly alternatives: readonly string[];
  }[];
}

export function photoReport(
  file: string,
  reading: Reading,
  foods: (id: string) => Food | undefined,
  ms: number,
): PhotoReport {
  function food(id: string): Food {
    const found = foods(id);
    if (!found) throw new Error(`The model names "${id}", which the catalogue lacks.`);
    return found;
  }

  // Items are rounded first, so that the totals are the sums of the figures shown.
  const items = reading.foods
    .map((seen) => {
      const amount = grams(Math.max(1, Math.round(seen.grams)));
      return {
        name: food(seen.foodId).names.en,
        grams: amount,
        kcal: Math.round(nutrientsIn(food(seen.foodId), amount).kcal ?? 0),
        confidence: Math.round(seen.confidence * 1000) / 1000,
        alternatives: seen.alternatives.map(({ foodId }) => food(foodId).names.en),
      };
    })
    .sort((a, b) => b.grams - a.grams);
  const kcal = items.reduce((sum, item) => sum + item.kcal, 0);

  return {
    file,
    isFood: reading.isFood,
    grams: items.reduce((sum, item) => sum + item.grams, 0),
    kcal,
    kcalLow: Math.round(kcal * reading.range.low),
    kcalHigh: Math.round(kcal * reading.range.high),
    ms: Math.round(ms),
    items,
  };
}
