import { UNDATED } from "../store/database";
import { type SavedMeal, savedMealKind } from "../store/kinds/saved-meal";
import { keepOnlyPhotos, type PhotoSize, savePhoto } from "../store/photos";
import { allRecords, saveRecord } from "../store/records";
import type { Store } from "../store/store";
import { copyItems, copyPhotos } from "./meal-copies";

export type KeptMeal = SavedMeal & { readonly id: string };

interface Picture {
  readonly jpegs: Readonly<Record<PhotoSize, Blob>>;
  readonly width: number;
  readonly height: number;
}

export async function savedMeals(store: Store): Promise<KeptMeal[]> {
  const entries = await allRecords(store, savedMealKind);
  const meals = entries.map(({ id, content }) => ({ ...content, id }));
  return meals.sort((a, b) => a.name.localeCompare(b.name));
}

/** Creates or replaces a saved meal. Its photo may be another record's; `picture` replaces it. */
export async function keepMeal(store: Store, meal: KeptMeal, picture?: Picture): Promise<void> {
  const { id } = meal;
  const photos = picture
    ? [await sealPicture(store, id, picture)]
    : await copyPhotos(store, meal.photos.slice(0, 1), id);
  // The user has vouched for these amounts, so they carry no photo's uncertainty.
  const items = copyItems(meal.items).map((item) => ({ ...item, amountFrom: "user" as const }));
  const content = { name: meal.name.trim(), photos, items };
  await saveRecord(store, savedMealKind, { id, day: UNDATED, content });
  await keepOnlyPhotos(
    store,
    id,
    photos.map((photo) => photo.id),
  );
}

async function sealPicture(store: Store, id: string, { jpegs, width, height }: Picture) {
  return { id: await savePhoto(store, id, jpegs), width, height };
}
