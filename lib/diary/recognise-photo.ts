import { catalogueClient } from "../foods/catalogue-client";
import type { Store } from "../store/store";
import { vision } from "../vision/host/vision";
import type { Edit } from "./meal-editor";
import { pixelsOf } from "./meal-photos";

/** Runs the model on a stored photo. It never rejects: a failure is an edit like any other. */
export async function recognisePhoto(store: Store, photoId: string): Promise<Edit> {
  try {
    const reading = await vision.read(await pixelsOf(store, photoId));
    const foods = await catalogueClient().getMany(reading.foods.map((food) => food.foodId));
    return { type: "photo-read", photoId, reading, foods };
  } catch (cause) {
    console.error("The photo could not be recognised.", cause);
    return { type: "reading-failed", photoId };
  }
}
