import { seal, unseal } from "./sealing";
import type { Store } from "./store";

export type PhotoSize = "full" | "thumbnail";

const SEAL_KINDS = { full: "photo", thumbnail: "thumbnail" } as const;

/** Seals a JPEG and its thumbnail as belonging to a record, and returns the photo's id. */
export async function savePhoto(
  store: Store,
  recordId: string,
  jpegs: Readonly<Record<PhotoSize, Blob>>,
): Promise<string> {
  const id = crypto.randomUUID();
  const { key } = await store.device();
  const sealSize = async (size: PhotoSize) =>
    seal(key, { kind: SEAL_KINDS[size], id }, new Uint8Array(await jpegs[size].arrayBuffer()));
  const [sealed, sealedThumbnail] = await Promise.all([sealSize("full"), sealSize("thumbnail")]);
  await store.run((database) => database.photos.put({ id, recordId, sealed, sealedThumbnail }));
  return id;
}

export async function readPhoto(
  store: Store,
  id: string,
  size: PhotoSize,
): Promise<Blob | undefined> {
  const row = await store.run((database) => database.photos.get(id));
  if (!row) return undefined;
  const { key } = await store.device();
  const sealed = size === "full" ? row.sealed : row.sealedThumbnail;
  const jpeg = await unseal(key, { kind: SEAL_KINDS[size], id }, sealed);
  return new Blob([jpeg], { type: "image/jpeg" });
}

/** Erases the photos that a record no longer shows, such as those replaced by a retake. */
export function keepOnlyPhotos(store: Store, recordId: string, kept: readonly string[]) {
  return store.run(async (database) => {
    const ids = await database.photos.where({ recordId }).primaryKeys();
    await database.photos.bulkDelete(ids.filter((id) => !kept.includes(id)));
  });
}
