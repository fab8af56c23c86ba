import type { Meal, MealItem, MealPhoto } from "../store/kinds/meal";
import { readPhoto, savePhoto } from "../store/photos";
import type { Store } from "../store/store";
import { detached } from "./meal-item";
import type { MealTime } from "./meal-time";
import { saveMeal } from "./meals";

/** What was eaten, apart from when: a logged meal, a saved one, or just some foods. */
export type Servings = Pick<Meal, "name" | "items" | "range"> & Partial<Pick<Meal, "photos">>;

/**
 * Puts a copy in the diary that shares nothing with its source, so that changing or deleting
 * either leaves the other alone. Trying again with the same `id` cannot log it twice.
 */
export async function logCopy(
  store: Store,
  { name, items, range, photos = [] }: Servings,
  { day, slot, time }: MealTime,
  id: string = crypto.randomUUID(),
): Promise<string> {
  const copied = await copyPhotos(store, photos.slice(0, 1), id);
  const content = { name, slot, time, photos: copied, items: copyItems(items), range };
  await saveMeal(store, { id, day, content });
  return id;
}

export function copyItems(items: readonly MealItem[]): MealItem[] {
  return items.map((item) => ({ ...detached(item), id: crypto.randomUUID(), nameFrom: "user" }));
}

/** A photo is erased with its record, so each record needs its own. One that is missing is skipped. */
export async function copyPhotos(
  store: Store,
  photos: readonly MealPhoto[],
  recordId: string,
): Promise<MealPhoto[]> {
  const copies = photos.map(async (photo) => {
    const full = await readPhoto(store, photo.id, "full");
    const thumbnail = await readPhoto(store, photo.id, "thumbnail");
    if (!full || !thumbnail) return [];
    return [{ ...photo, id: await savePhoto(store, recordId, { full, thumbnail }) }];
  });
  return (await Promise.all(copies)).flat();
}
