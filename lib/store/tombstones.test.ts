import { expect, test } from "vitest";
import { emptyStore, jpegs, meal } from "@/tests/fixtures/diary";
import { mealKind } from "./kinds/meal";
import { readPhoto, savePhoto } from "./photos";
import { recordsOn, saveRecord } from "./records";
import { deleteRecord, eraseExpired, recentlyDeleted, restoreRecord } from "./tombstones";

const lunch = meal("lunch", "2026-05-02");

async function deletedDaysAgo(days) {
  const { store, time } = emptyStore();
  const photoId = await savePhoto(store, lunch.id, jpegs);
  await saveRecord(store, mealKind, lunch);
  await saveRecord(store, mealKind, meal("kept", "2026-05-01"));
  await deleteRecord(store, lunch.id);
  time.now += days * 86_400_000;
  await eraseExpired(store);
  return { store, photoId };
}

test("a meal deleted 29 days ago comes back whole, with its photo", async () => {
  const { store, photoId } = await deletedDaysAgo(29);
  expect(await recordsOn(store, mealKind, lunch.day)).toEqual([]);
  expect(await recentlyDeleted(store, mealKind)).toEqual([lunch]);
  await restoreRecord(store, lunch.id);
  expect(await recordsOn(store, mealKind, lunch.day)).toEqual([lunch]);
  expect(await (await readPhoto(store, photoId, "full")).text()).toBe("large picture");
});

test("after 30 days only an empty tombstone is left", async () => {
  const { store, photoId } = await deletedDaysAgo(31);
  expect(await recentlyDeleted(store, mealKind)).toEqual([]);
  expect(await readPhoto(store, photoId, "thumbnail")).toBeUndefined();
  expect((await store.run((database) => database.records.get(lunch.id))).sealed).toHaveLength(0);
  await expect(restoreRecord(store, lunch.id)).rejects.toThrow("no longer");
  expect(await recordsOn(store, mealKind, "2026-05-01")).toHaveLength(1);
});
