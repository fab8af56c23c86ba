import type { Barcode } from "../foods/barcodes/barcode";
import { foodFromLabel } from "../foods/labels/label-food";
import { isComplete } from "../foods/labels/label-problems";
import { UNDATED } from "../store/database";
import { type OwnFood, ownFoodKind } from "../store/kinds/own-food";
import { keepOnlyPhotos, type PhotoSize, savePhoto } from "../store/photos";
import { allRecords, readRecord, saveRecord } from "../store/records";
import type { Store } from "../store/store";

export { MAX_NAME_LENGTH } from "../foods/labels/label-problems";

export interface OwnFoodDraft extends Pick<OwnFood, "label" | "barcode" | "photoId" | "source"> {
  /** Of the food to replace; a new food has none. */
  readonly id?: string;
  /** Takes the place of `photoId`. */
  readonly newPhoto?: Readonly<Record<PhotoSize, Blob>>;
}

export async function saveOwnFood(store: Store, draft: OwnFoodDraft): Promise<OwnFood> {
  const { id = `own:${crypto.randomUUID()}`, label, barcode, source, newPhoto } = draft;
  if (!isComplete(label)) throw new Error(`The label of "${label.name}" is not complete.`);
  const photoId = newPhoto ? await savePhoto(store, id, newPhoto) : draft.photoId;
  const food = { ...foodFromLabel(id, label), label, barcode, photoId, source };
  await saveRecord(store, ownFoodKind, { id, day: UNDATED, content: food });
  await keepOnlyPhotos(store, id, photoId ? [photoId] : []);
  return food;
}

export async function ownFoods(store: Store): Promise<OwnFood[]> {
  return (await allRecords(store, ownFoodKind)).map((entry) => entry.content);
}

export async function readOwnFood(store: Store, id: string): Promise<OwnFood | undefined> {
  return (await readRecord(store, ownFoodKind, id))?.content;
}

export async function ownFoodWith(store: Store, barcode: Barcode): Promise<OwnFood | undefined> {
  return (await ownFoods(store)).find((food) => food.barcode === barcode);
}
