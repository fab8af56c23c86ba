import type { Grams } from "./units";

/** Every nutrient that we track, in label order, with the unit in which it is stored. */
export const NUTRIENT_UNITS = {
  kcal: "kcal",
  protein: "g",
  /** Total carbohydrate as USDA counts it, which includes fibre. */
  carbs: "g",
  fat: "g",
  fibre: "g",
  sugars: "g",
  saturatedFat: "g",
  monounsaturatedFat: "g",
  polyunsaturatedFat: "g",
  cholesterol: "mg",
  water: "g",
  /** In retinol activity equivalents. */
  vitaminA: "µg",
  thiamin: "mg",
  riboflavin: "mg",
  niacin: "mg",
  pantothenicAcid: "mg",
  vitaminB6: "mg",
  /** Total folate, not dietary folate equivalents: only one of our two sources gives those. */
  folate: "µg",
  vitaminB12: "µg",
  choline: "mg",
  vitaminC: "mg",
  vitaminD: "µg",
  vitaminE: "mg",
  vitaminK: "µg",
  calcium: "mg",
  copper: "mg",
  iron: "mg",
  magnesium: "mg",
  manganese: "mg",
  phosphorus: "mg",
  potassium: "mg",
  selenium: "µg",
  sodium: "mg",
  zinc: "mg",
} as const;

export type Nutrient = keyof typeof NUTRIENT_UNITS;

export const NUTRIENTS = Object.keys(NUTRIENT_UNITS) as readonly Nutrient[];

/** Amounts in the units of `NUTRIENT_UNITS`. An unknown nutrient is absent, never zero. */
export type Nutrients = { readonly [N in Nutrient]?: number };

export interface NutrientTotal {
  readonly amounts: Nutrients;
  /** Nutrients that some parts give and others lack: their amounts are lower bounds. */
  readonly partial: readonly Nutrient[];
}

export function scaleNutrients(nutrients: Nutrients, factor: number): Nutrients {
  const scaled: Partial<Record<Nutrient, number>> = {};
  for (const nutrient of NUTRIENTS) {
    const amount = nutrients[nutrient];
    if (amount !== undefined) scaled[nutrient] = amount * factor;
  }
  return scaled;
}

/** Nutrients in `amount` of a food. One that the source lacks stays absent. */
export function nutrientsIn(food: { readonly per100g: Nutrients }, amount: Grams): Nutrients {
  return scaleNutrients(food.per100g, amount / 100);
}

/** Adds up what is known. A nutrient that no part gives stays absent. */
export function sumNutrients(parts: readonly Nutrients[]): NutrientTotal {
  const amounts: Partial<Record<Nutrient, number>> = {};
  const partial: Nutrient[] = [];
  for (const nutrient of NUTRIENTS) {
    const known = parts.flatMap((part) => part[nutrient] ?? []);
    if (known.length === 0) continue;
    amounts[nutrient] = known.reduce((sum, amount) => sum + amount, 0);
    if (known.length < parts.length) partial.push(nutrient);
  }
  return { amounts, partial };
}
