import type { Day } from "../store/day";
import { type Meal, mealKind } from "../store/kinds/meal";
import { keepOnlyPhotos } from "../store/photos";
import type { Entry } from "../store/record-kind";
import { recordsOn, saveRecord } from "../store/records";
import type { Store } from "../store/store";

export type LoggedMeal = Entry<Meal>;

/** A day's meals, earliest first. */
export async function mealsOn(store: Store, day: Day): Promise<LoggedMeal[]> {
  const meals = await recordsOn(store, mealKind, day);
  return meals.sort((a, b) => a.content.time.localeCompare(b.content.time));
}

export async function saveMeal(store: Store, meal: LoggedMeal): Promise<void> {
  await saveRecord(store, mealKind, meal);
  await keepOnlyPhotos(store, meal.id, photoIds(meal.content));
}

export function photoIds(meal: Meal): string[] {
  return meal.photos.map((photo) => photo.id);
}
