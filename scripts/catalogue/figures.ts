import { NUTRIENTS, type Nutrient, type Nutrients } from "../../lib/nutrition/nutrients";

export function rounded(value: number, significantDigits = 4): number {
  return Number(value.toPrecision(significantDigits));
}

/** Reads each nutrient from its cell. USDA leaves a cell empty when it has no figure. */
export function nutrientsFrom(cell: (nutrient: Nutrient) => string | undefined): Nutrients {
  const nutrients: Partial<Record<Nutrient, number>> = {};
  for (const nutrient of NUTRIENTS) {
    const text = cell(nutrient)?.trim();
    if (text) nutrients[nutrient] = Number(text);
  }
  return nutrients;
}
