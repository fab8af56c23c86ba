import { preparePhoto } from "../photos/prepare-photo";
import type { MealPhoto } from "../store/kinds/meal";
import { readPhoto, savePhoto } from "../store/photos";
import type { Store } from "../store/store";
import type { Pixels } from "../vision/pixels";
import { keepMealDraft } from "./meal-drafts";
import { applyEdit, blankMeal } from "./meal-editor";
import type { MealTime } from "./meal-time";

/** A file, or the live camera at the moment of the shutter. */
export type PhotoSource = Blob | HTMLVideoElement;

/** Saves decoding again the photo that was just taken. */
let latest: { readonly id: string; readonly pixels: Pixels } | undefined;

/** Checks, shrinks and seals a photo. Rejects with `PhotoError` if it cannot be used. */
export async function takeMealPhoto(
  store: Store,
  mealId: string,
  source: PhotoSource,
): Promise<MealPhoto> {
  const { pixels, stored, thumbnail, width, height } = await preparePhoto(source);
  const id = await savePhoto(store, mealId, { full: stored, thumbnail });
  latest = { id, pixels };
  return { id, width, height };
}

/** Stores a new draft and returns its id. The model runs only later, so a crash loses nothing. */
export async function startMeal(
  store: Store,
  when: MealTime,
  source?: PhotoSource,
  onStored?: (photoId: string) => void,
) {
  const blank = blankMeal(crypto.randomUUID(), when);
  const photo = source && (await takeMealPhoto(store, blank.id, source));
  await keepMealDraft(store, photo ? applyEdit(blank, { type: "photo-taken", photo }) : blank);
  if (photo) onStored?.(photo.id);
  return blank.id;
}

export async function pixelsOf(store: Store, photoId: string): Promise<Pixels> {
  if (latest?.id === photoId) return latest.pixels;
  const jpeg = await readPhoto(store, photoId, "full");
  if (!jpeg) throw new Error(`Photo ${photoId} is not on this device.`);
  const { pixels } = await preparePhoto(jpeg);
  latest = { id: photoId, pixels };
  return pixels;
}
