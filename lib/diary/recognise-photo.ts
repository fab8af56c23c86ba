import { catalogueClient } from "../foods/catalogue-client";
import { type Food, isEveryday } from "../foods/food";
import { learner } from "../learning/device-learner";
import type { Recollection } from "../learning/recall";
import { type MealPlate, PLATE_KINDS } from "../store/kinds/meal";
import type { Store } from "../store/store";
import { vision } from "../vision/host/vision";
import type { Point } from "../vision/reading";
import type { Edit } from "./meal-editor";
import type { FoodsById } from "./meal-item";
import { pixelsOf } from "./meal-photos";

/** A photo is still worth reading when what was learned cannot be. */
function recollection(): Promise<Recollection> {
  return learner.recollection().catch((cause) => {
    console.error("What was learned could not be read.", cause);
    return { memory: {}, foods: new Map() };
  });
}

/** The foods that the model can name: everyday ones, and any that the user taught it. */
export async function namedFoods(ids: readonly string[]): Promise<FoodsById> {
  const taught = ids.every((id) => isEveryday({ id })) ? undefined : (await recollection()).foods;
  const listed = await catalogueClient().getMany(ids.filter((id) => !taught?.has(id)));
  return new Map<string, Food>([...listed, ...(taught ?? [])]);
}

let begun: { readonly photoId: string; readonly edit: Promise<Edit> } | undefined;

/** Has the model at work while the editor is still opening. `recognisePhoto` collects the result. */
export function recogniseAhead(store: Store, photoId: string): void {
  begun = { photoId, edit: recognisePhoto(store, photoId) };
}

/**
 * Runs the model on a stored photo. It never rejects: a failure is an edit like any other.
 * `rivals` are foods that the reading will be weighed against, and that may end up being named.
 */
export function recognisePhoto(
  store: Store,
  photoId: string,
  rivals: readonly string[] = [],
): Promise<Edit> {
  const early = begun;
  begun = undefined;
  if (early?.photoId === photoId) return early.edit;
  return learner.ahead(async () => {
    try {
      const [pixels, { memory }] = await Promise.all([pixelsOf(store, photoId), recollection()]);
      const reading = await vision.read(pixels, memory);
      const guesses = reading.foods.flatMap((food) => [food, ...food.alternatives]);
      const foods = await namedFoods([...guesses.map(({ foodId }) => foodId), ...rivals]);
      return { type: "photo-read", photoId, reading, foods };
    } catch (cause) {
      console.error("The photo could not be recognised.", cause);
      return { type: "reading-failed", photoId };
    }
  });
}

/** Names what lies at a point of a meal's photo. */
export function recogniseSpot(store: Store, photoId: string, point: Point, plate?: MealPlate) {
  return learner.ahead(async () => {
    const [pixels, { memory }] = await Promise.all([pixelsOf(store, photoId), recollection()]);
    // The size that the rest of the meal was read at, whatever plates were learned since.
    const plates = PLATE_KINDS.flatMap((kind) =>
      plate ? { id: photoId, kind, look: plate.look, widthCm: plate.readCm } : [],
    );
    const spot = await vision.ask("nameSpot", pixels, point, { ...memory, plates });
    const foods = await namedFoods([spot, ...spot.alternatives].map(({ foodId }) => foodId));
    return { spot, foods };
  });
}
