import { LIVE, UNDATED } from "../store/database";
import { lessonKind } from "../store/kinds/lesson";
import { keepOnlyPhotos, readPhoto, savePhoto } from "../store/photos";
import { openRows, sealEntry } from "../store/record-kind";
import type { Store } from "../store/store";
import type { Look } from "../vision/memory";
import type { Frame } from "../vision/pixels";
import type { Kept } from "./subjects";

/** The model and the image codec, which differ between a browser and Node. */
export interface Eyes {
  modelVersion(): Promise<string>;
  /** A JPEG of part of a photo. */
  closeUp(photo: Blob, frame: Frame): Promise<Blob>;
  lookOf(closeUp: Blob): Promise<Look>;
}

/** The lessons that this version of the model cannot use yet, in the order given. */
export function lackingLooks(lessons: readonly Kept[], version: string): Kept<"food" | "meal">[] {
  return lessons
    .filter((lesson) => "frame" in lesson)
    .filter(({ look }) => look?.model !== version);
}

/** Gives a lesson its close-up, if it has none on this device, and the present model's look of it. */
export async function renewLook(store: Store, eyes: Eyes, id: string): Promise<void> {
  const row = await store.run((database) => database.records.get(id));
  const lesson = row?.deleted === LIVE && (await openRows(store, lessonKind, [row]))[0]?.content;
  if (!lesson || !("frame" in lesson) || lesson.look?.model === (await eyes.modelVersion())) return;

  let { closeUpId } = lesson;
  let closeUp = closeUpId && (await readPhoto(store, closeUpId, "full"));
  if (!closeUp) {
    const photo = await readPhoto(store, lesson.photoId, "full");
    if (!photo) return;
    closeUp = await eyes.closeUp(photo, lesson.frame);
    closeUpId = await savePhoto(store, id, { full: closeUp, thumbnail: closeUp });
  }
  const content = { ...lesson, closeUpId, look: await eyes.lookOf(closeUp) };
  const { sealed, version } = await sealEntry(store, lessonKind, { id, day: UNDATED, content });

  // The clock stays: this is no edit of the user's, and must not outrank one made meanwhile.
  const renewed = await store.run((database) =>
    database.records
      .where({ id })
      .filter(({ clock }) => clock === row.clock)
      .modify({ sealed, version }),
  );
  const shown = renewed ? closeUpId : lesson.closeUpId;
  await keepOnlyPhotos(store, id, shown ? [shown] : []);
}
