import { type Bounds, isWithin } from "../../nutrition/typed-number";
import {
  FIGURES,
  type Figure,
  type FoodLabel,
  kcalFromMacros,
  kcalOn,
  UNITS_PER_GRAM,
  unitOf,
  weightOn,
} from "./label";
import { nutrientsOn } from "./label-food";

export const MAX_NAME_LENGTH = 100;
export const SERVING: Bounds = { min: 0.1, max: 5000 };
/** From whipped cream to beyond honey. */
export const DENSITY: Bounds = { min: 0.1, max: 2 };

const MOST = { kcal: 10_000, kJ: 42_000, g: SERVING.max, mg: 50_000, µg: 50_000 } as const;

/** Pure fat has 9 kcal a gram; the rest allows for the rounding on a label. */
const MAX_KCAL_PER_GRAM = 10;
const ROUNDING_GRAMS = 1.5;
/** Each line is rounded by itself, so a part may come out a little over its whole. */
const PART_ROUNDING_GRAMS = 1;
/** Pure salt is 39% sodium. */
const MAX_SODIUM_MG_PER_GRAM = 420;

export type LabelProblem = "tooRich" | "tooHeavy" | "overWeight" | "overFat" | "overCarbs";

export function boundsOf(figure: Figure, label: FoodLabel): Bounds {
  return { min: 0, max: MOST[unitOf(figure, label)] };
}

/** What is physically impossible on a label, by the line at which to say so. */
export function labelProblems(label: FoodLabel): Partial<Record<Figure, LabelProblem>> {
  const problems: Partial<Record<Figure, LabelProblem>> = {};
  const { figures } = label;
  const exceeds = (part: Figure, whole: Figure) =>
    (figures[part] ?? 0) > (figures[whole] ?? Number.POSITIVE_INFINITY) + PART_ROUNDING_GRAMS;

  for (const part of ["saturatedFat", "monounsaturatedFat", "polyunsaturatedFat"] as const) {
    if (exceeds(part, "fat")) problems[part] = "overFat";
  }
  if (exceeds("sugars", "carbs")) problems.sugars = "overCarbs";
  if (!label.fibreApart && exceeds("fibre", "carbs")) problems.fibre = "overCarbs";

  const weight = weightOn(label);
  if (weight === undefined) return problems;
  const { kcal = 0, sodium = 0, protein = 0, carbs = 0, fat = 0 } = nutrientsOn(label);
  if (kcal > weight * MAX_KCAL_PER_GRAM) problems.energy = "tooRich";
  if (protein + carbs + fat > weight + ROUNDING_GRAMS) {
    const heaviest = Math.max(protein, carbs, fat);
    problems[heaviest === carbs ? "carbs" : heaviest === fat ? "fat" : "protein"] = "tooHeavy";
  }
  if (sodium > weight * MAX_SODIUM_MG_PER_GRAM) problems.salt = "overWeight";
  for (const figure of FIGURES) {
    const unit = unitOf(figure, label);
    if (unit === "kcal" || unit === "kJ") continue;
    const amount = (figures[figure] ?? 0) / UNITS_PER_GRAM[unit];
    if (amount > weight + ROUNDING_GRAMS) problems[figure] = "overWeight";
  }
  return problems;
}

/** Whether a label can be logged as it stands. */
export function isComplete(label: FoodLabel): boolean {
  return (
    label.name.trim() !== "" &&
    label.figures.energy !== undefined &&
    weightOn(label) !== undefined &&
    isWithin(label.serving ?? SERVING.min, SERVING) &&
    FIGURES.every((figure) => isWithin(label.figures[figure] ?? 0, boundsOf(figure, label))) &&
    Object.keys(labelProblems(label)).length === 0
  );
}

/**
 * The kcal that the macros supply, when the stated energy is far from it. Alcohol and sweeteners
 * make honest labels differ too, so this is for a remark and not a refusal.
 */
export function surprisingEnergy(label: FoodLabel): number | undefined {
  const stated = kcalOn(label);
  const expected = kcalFromMacros(label.figures, label.fibreApart);
  if (stated === undefined || expected === undefined) return undefined;
  return Math.abs(stated - expected) > 15 + 0.25 * expected ? expected : undefined;
}
