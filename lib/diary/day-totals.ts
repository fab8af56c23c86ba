import type { NutrientTotal } from "../nutrition/nutrients";
import type { Day } from "../store/day";
import { type Meal, mealKind, SLOTS, type Slot } from "../store/kinds/meal";
import type { Store } from "../store/store";
import { type SummaryRecipe, summariesBetween } from "../store/summaries";
import { totalOf } from "./totals";

export interface DayTotal extends NutrientTotal {
  readonly day: Day;
  readonly meals: number;
  /** Those with a meal, in the order of `SLOTS`. */
  readonly slots: readonly Slot[];
}

export function dayTotal(day: Day, meals: readonly Meal[]): DayTotal {
  return {
    day,
    ...totalOf(meals.flatMap((meal) => meal.items)),
    meals: meals.length,
    slots: SLOTS.filter((slot) => meals.some((meal) => meal.slot === slot)),
  };
}

const dayTotals: SummaryRecipe<Meal, DayTotal> = {
  kind: mealKind,
  version: 1,
  summarise: dayTotal,
};

/** Logged days from `first` to `last` inclusive, earliest first. An unlogged day is absent. */
export function totalsBetween(store: Store, first: Day, last: Day): Promise<DayTotal[]> {
  return summariesBetween(store, dayTotals, first, last);
}
