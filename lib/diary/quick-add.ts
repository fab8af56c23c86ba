import type { Food } from "../foods/food";
import { type Nutrients, scaleNutrients } from "../nutrition/nutrients";
import type { Bounds } from "../nutrition/typed-number";
import { grams } from "../nutrition/units";
import type { MealItem } from "../store/kinds/meal";
import { itemFromFood } from "./meal-item";

export const QUICK_KCAL: Bounds = { min: 0, max: 10_000 };
export const QUICK_GRAMS: Bounds = { min: 0, max: 1000 };

const UNNAMED = { en: "Quick add", fr: "Ajout rapide", es: "Registro rápido", zh: "快速记录" };

export function quickProblem({ sugars, carbs, ...rest }: Nutrients) {
  if (![sugars, carbs, ...Object.values(rest)].some(Boolean)) return "empty";
  return sugars !== undefined && carbs !== undefined && sugars > carbs
    ? "sugarsOverCarbs"
    : undefined;
}

/** Holds just the figures given. Calories are not worked out from carbs: the fat is unknown. */
export function quickFood(figures: Nutrients, names: Food["names"] = UNNAMED): Food {
  return {
    id: `quick:${crypto.randomUUID()}`,
    names,
    group: "other",
    // Drops the blanks, which a record may not hold even as undefined.
    per100g: scaleNutrients(figures, 1),
    portions: [],
    usualGrams: grams(100),
    unweighed: true,
  };
}

export function quickItem(figures: Nutrients, name: string): MealItem {
  const food = quickFood(figures, name.trim() ? { en: name.trim() } : UNNAMED);
  return { ...itemFromFood(crypto.randomUUID(), food), amountFrom: "user" };
}
