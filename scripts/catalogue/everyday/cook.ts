import type { Food } from "../../../lib/foods/food";
import { NUTRIENTS, type Nutrient, type Nutrients } from "../../../lib/nutrition/nutrients";
import { rounded } from "../figures";

export interface Part {
  readonly food: Pick<Food, "per100g">;
  readonly grams: number;
}

/**
 * A dish has a figure for a nutrient when the ingredients that give one make up this much of both
 * its weight and its energy. Otherwise a pinch of an unanalysed spice would blank the whole dish.
 */
const ENOUGH_KNOWN = 0.9;

/** Nutrients in 100 g of what `parts` become when cooking drives off `loss` of their weight. */
export function cook(parts: readonly Part[], loss: number): Nutrients {
  const cookedWeight = weightOf(parts) * (1 - loss);
  const per100g: Partial<Record<Nutrient, number>> = {};
  for (const nutrient of NUTRIENTS) {
    const known = parts.filter(({ food }) => food.per100g[nutrient] !== undefined);
    if (weightOf(known) < ENOUGH_KNOWN * weightOf(parts)) continue;
    if (amountIn(known, "kcal") < ENOUGH_KNOWN * amountIn(parts, "kcal")) continue;
    const lost = nutrient === "water" ? weightOf(parts) * loss : 0;
    per100g[nutrient] = rounded((100 * (amountIn(known, nutrient) - lost)) / cookedWeight, 3);
  }
  if ((per100g.water ?? 0) < 0) throw new Error("it loses more water than its ingredients hold");
  return per100g;
}

export function weightOf(parts: readonly { readonly grams: number }[]): number {
  return parts.reduce((sum, part) => sum + part.grams, 0);
}

function amountIn(parts: readonly Part[], nutrient: Nutrient): number {
  return parts.reduce(
    (sum, { food, grams }) => sum + ((food.per100g[nutrient] ?? 0) * grams) / 100,
    0,
  );
}
