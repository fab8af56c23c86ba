import { expect, test } from "vitest";
import { emptyStore, jpegs } from "@/tests/fixtures/diary";
import { bodyPhotoKind } from "../store/kinds/body-photo";
import { allRecords } from "../store/records";
import { addBodyPhoto, comparedPhotos, eraseBodyPhoto } from "./body-photos";

const prepared = { stored: jpegs.full, thumbnail: jpegs.thumbnail, width: 3, height: 4 };
const pictures = (store) => store.run((database) => database.photos.toArray());

test("a body photo is stored sealed, and deleting it leaves no picture behind", async () => {
  const { store } = emptyStore();
  const id = await addBodyPhoto(store, "2026-05-02", prepared);
  expect(new TextDecoder().decode((await pictures(store))[0].sealed)).not.toContain("picture");
  await eraseBodyPhoto(store, id);
  expect(await pictures(store)).toEqual([]);
  expect(await allRecords(store, bodyPhotoKind)).toEqual([]);
});

test("a photo whose record cannot be saved is not kept", async () => {
  const { store } = emptyStore();
  await expect(addBodyPhoto(store, "2026-05-02", { ...prepared, width: "" })).rejects.toThrow();
  expect(await pictures(store)).toEqual([]);
});

test("the first and last photos are compared, unless others that still exist are chosen", () => {
  const [a, b, c] = ["a", "b", "c"].map((id) => ({ id }));
  expect(comparedPhotos([a], {})).toEqual({ before: a, after: undefined });
  expect(comparedPhotos([a, b, c], {})).toEqual({ before: a, after: c });
  expect(comparedPhotos([a, b, c], { before: "b", after: "x" })).toEqual({ before: b, after: c });
  expect(comparedPhotos([b], { before: "a", after: "b" })).toEqual({ before: b, after: undefined });
});
