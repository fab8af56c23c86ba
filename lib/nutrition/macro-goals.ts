export const MACROS = ["protein", "carbs", "fat"] as const;
export type Macro = (typeof MACROS)[number];
export type Macros = Readonly<Record<Macro, number>>;

const KCAL_PER_GRAM: Macros = { protein: 4, carbs: 4, fat: 9 };

export const SPLITS = ["balanced", "highProtein", "lowerCarb"] as const;
export type Split = (typeof SPLITS)[number];

/** The first two lie inside the Acceptable Macronutrient Distribution Ranges from age 13 up. */
export const ENERGY_SHARES: Record<Split, Macros> = {
  balanced: { protein: 0.2, carbs: 0.5, fat: 0.3 },
  highProtein: { protein: 0.3, carbs: 0.45, fat: 0.25 },
  lowerCarb: { protein: 0.3, carbs: 0.25, fat: 0.45 },
};

/** Grams a day of each macronutrient that add up to `kcal`. */
export function macroGoals(kcal: number, split: Split = "balanced"): Macros {
  return eachMacro((macro) => (kcal * ENERGY_SHARES[split][macro]) / KCAL_PER_GRAM[macro]);
}

export function kcalInMacros(grams: Macros): number {
  return MACROS.reduce((kcal, macro) => kcal + grams[macro] * KCAL_PER_GRAM[macro], 0);
}

/** The same proportions, adding up to `kcal`. */
export function scaleMacros(grams: Macros, kcal: number): Macros {
  const given = kcalInMacros(grams);
  return given > 0 ? eachMacro((macro) => (grams[macro] * kcal) / given) : macroGoals(kcal);
}

function eachMacro(gramsOf: (macro: Macro) => number): Macros {
  const whole = (macro: Macro) => Math.round(gramsOf(macro));
  return { protein: whole("protein"), carbs: whole("carbs"), fat: whole("fat") };
}
