import { type Nutrient, type Nutrients, scaleNutrients } from "../../nutrition/nutrients";
import { grams } from "../../nutrition/units";
import type { Food } from "../food";
import { FIGURES, type FoodLabel, kcalOn, SODIUM_MG_PER_SALT_GRAM, weightOn } from "./label";

/** A label's figures as the diary counts them: kcal, sodium, and carbohydrate with its fibre. */
export function nutrientsOn(label: FoodLabel): Nutrients {
  const nutrients: Partial<Record<Nutrient, number>> = {};
  for (const figure of FIGURES) {
    const amount = label.figures[figure];
    if (amount === undefined) continue;
    if (figure === "energy") nutrients.kcal = kcalOn(label);
    else if (figure !== "salt") nutrients[figure] = amount;
    else nutrients.sodium = label.saltAs === "salt" ? amount * SODIUM_MG_PER_SALT_GRAM : amount;
  }
  if (label.fibreApart && nutrients.carbs !== undefined) nutrients.carbs += nutrients.fibre ?? 0;
  return nutrients;
}

/** Throws when the weight is unknown: millilitres are never taken for grams. */
export function foodFromLabel(id: string, label: FoodLabel): Food {
  const weight = weightOn(label);
  if (!weight) throw new Error(`The label of "${label.name}" lacks a serving or a density.`);
  const density = label.measure === "ml" ? label.density : undefined;
  const usualGrams = grams(Number(((label.serving ?? 100) * (density ?? 1)).toFixed(2)));
  const detail = density ? { detail: `${label.serving ?? 100} ml` } : {};
  return {
    id,
    // `en` is the name of last resort, so the user's words show in every language.
    names: { en: label.name.trim() },
    group: "other",
    per100g: scaleNutrients(nutrientsOn(label), 100 / weight),
    portions: label.serving || density ? [{ unit: "serving", grams: usualGrams, ...detail }] : [],
    usualGrams,
    ...(density && { density }),
  };
}
