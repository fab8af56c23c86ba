import type { Food } from "../foods/food";
import { MACROS } from "../nutrition/macro-goals";
import { type Nutrients, scaleNutrients } from "../nutrition/nutrients";
import type { Grams } from "../nutrition/units";
import { UNDATED } from "../store/database";
import { ownFoodKind } from "../store/kinds/own-food";
import { allRecords, saveRecord } from "../store/records";
import type { Store } from "../store/store";

export interface FoodLabel {
  readonly name: string;
  readonly servingGrams: Grams;
  readonly perServing: Nutrients;
}

export const MAX_NAME_LENGTH = 100;

/** Pure fat has 9 kcal a gram; the rest allows for the rounding on a label. */
const MAX_KCAL_PER_GRAM = 10;
const LABEL_ROUNDING_GRAMS = 1.5;

/** What makes a label physically impossible, which is usually a slip between serving and 100 g. */
export function labelProblem({ servingGrams, perServing }: Omit<FoodLabel, "name">) {
  if ((perServing.kcal ?? 0) > servingGrams * MAX_KCAL_PER_GRAM) return "too-rich";
  const macroGrams = MACROS.reduce((sum, macro) => sum + (perServing[macro] ?? 0), 0);
  return macroGrams > servingGrams + LABEL_ROUNDING_GRAMS ? "too-heavy" : undefined;
}

export async function createOwnFood(store: Store, label: FoodLabel): Promise<Food> {
  const food: Food = {
    id: `own:${crypto.randomUUID()}`,
    // `en` is the name of last resort, so the user's words show in every language.
    names: { en: label.name.trim() },
    group: "other",
    per100g: scaleNutrients(label.perServing, 100 / label.servingGrams),
    portions: [{ unit: "serving", grams: label.servingGrams }],
    usualGrams: label.servingGrams,
  };
  await saveRecord(store, ownFoodKind, { id: food.id, day: UNDATED, content: food });
  return food;
}

export async function ownFoods(store: Store): Promise<Food[]> {
  return (await allRecords(store, ownFoodKind)).map((entry) => entry.content);
}
