import type { PreparedPhoto } from "../photos/prepare-photo";
import type { Day } from "../store/day";
import { type BodyPhoto, bodyPhotoKind } from "../store/kinds/body-photo";
import { keepOnlyPhotos, savePhoto } from "../store/photos";
import type { Entry } from "../store/record-kind";
import { saveRecord } from "../store/records";
import type { Store } from "../store/store";
import { deleteRecord } from "../store/tombstones";

export type DatedPhoto = Entry<BodyPhoto>;

/** Takes a prepared photo, never the user's file, so that no camera data is kept. Returns its id. */
export async function addBodyPhoto(store: Store, day: Day, prepared: PreparedPhoto) {
  const { stored, thumbnail, width, height } = prepared;
  const id = crypto.randomUUID();
  const photo = { id: await savePhoto(store, id, { full: stored, thumbnail }), width, height };
  try {
    await saveRecord(store, bodyPhotoKind, { id, day, content: { photo } });
  } catch (error) {
    // With no record, nothing would show the picture or ever let the user erase it.
    await keepOnlyPhotos(store, id, []);
    throw error;
  }
  return id;
}

/** Unlike a meal's photo, it does not wait 30 days to be erased. */
export async function eraseBodyPhoto(store: Store, id: string): Promise<void> {
  await keepOnlyPhotos(store, id, []);
  await deleteRecord(store, id);
}

/** The chosen two, or else the first and the last. `photos` are earliest first. */
export function comparedPhotos(
  photos: readonly DatedPhoto[],
  chosen: { readonly before?: string; readonly after?: string },
) {
  const before = photos.find(({ id }) => id === chosen.before) ?? photos[0];
  const others = photos.filter((photo) => photo !== before);
  return { before, after: others.find(({ id }) => id === chosen.after) ?? others.at(-1) };
}
