export const MACROS = ["protein", "carbs", "fat"] as const;
export type Macro = (typeof MACROS)[number];

const KCAL_PER_GRAM: Record<Macro, number> = { protein: 4, carbs: 4, fat: 9 };
// Each lies inside the Acceptable Macronutrient Distribution Range for teenagers and adults.
const ENERGY_SHARE: Record<Macro, number> = { protein: 0.2, carbs: 0.5, fat: 0.3 };

/** Grams a day of each macronutrient that add up to `kcal`. */
export function macroGoals(kcal: number): Record<Macro, number> {
  const gramsOf = (macro: Macro) => Math.round((kcal * ENERGY_SHARE[macro]) / KCAL_PER_GRAM[macro]);
  return { protein: gramsOf("protein"), carbs: gramsOf("carbs"), fat: gramsOf("fat") };
}
