import { expect, test } from "vitest";
import { emptyStore, food, item, jpegs, meal } from "@/tests/fixtures/diary";
import { readPhoto, savePhoto } from "../store/photos";
import { deleteRecord, eraseExpired, restoreRecord } from "../store/tombstones";
import { logCopy } from "./meal-copies";
import { mealsOn, saveMeal } from "./meals";
import { keepMeal, savedMeals } from "./saved-meals";
import { kcalOf } from "./totals";

const DAY = "2026-05-02";
const lunch = { day: DAY, slot: "lunch", time: "12:30" };
const picture = { jpegs, width: 4, height: 3 };
const stew = (kcal) => ({ id: "s", name: " Stew ", photos: [], items: [item(food("stew", kcal))] });
const kcalOn = async (store, day) =>
  kcalOf((await mealsOn(store, day)).flatMap((each) => each.content.items));
const pictureOf = async (store, { photos }) =>
  (await readPhoto(store, photos[0].id, "full"))?.text();

test("editing or erasing a saved meal leaves logged days as they were, picture included", async () => {
  const { store, time } = emptyStore();
  await keepMeal(store, stew(500), picture);
  await logCopy(store, (await savedMeals(store))[0], lunch);

  await keepMeal(store, stew(600));
  expect(kcalOf((await savedMeals(store))[0].items)).toBe(600);
  await deleteRecord(store, "s");
  time.now += 31 * 86_400_000;
  await eraseExpired(store);

  const [{ content }] = await mealsOn(store, DAY);
  expect([content.name, kcalOf(content.items)]).toEqual(["Stew", 500]);
  expect(await pictureOf(store, content)).toBe("large picture");
});

test("a meal saved from the diary has its own picture, through edits and an undone delete", async () => {
  const { store } = emptyStore();
  const photos = [{ id: await savePhoto(store, "m", jpegs), width: 4, height: 3 }];
  await keepMeal(store, { ...stew(500), photos });
  await saveMeal(store, meal("m", DAY));
  await keepMeal(store, { ...(await savedMeals(store))[0], name: "Goulash" });
  await deleteRecord(store, "s");
  expect(await savedMeals(store)).toEqual([]);
  await restoreRecord(store, "s");

  expect(await pictureOf(store, (await savedMeals(store))[0])).toBe("large picture");
  expect(await store.run((database) => database.photos.count())).toBe(1);
});

test("3.5 servings of 110 kcal stay 385, and 0.5 g stays 0.5, through saving and copying", async () => {
  const { store } = emptyStore();
  const items = [
    item(food("cereal", 275), 140, { portion: { unit: "serving", grams: 40 } }),
    item(food("salt", 0), 0.5),
  ];
  await keepMeal(store, { ...stew(0), items });
  await logCopy(store, (await savedMeals(store))[0], lunch);
  await logCopy(store, (await mealsOn(store, DAY))[0].content, { ...lunch, day: "2026-05-03" });

  expect(await kcalOn(store, "2026-05-03")).toBe(385);
  expect((await mealsOn(store, "2026-05-03"))[0].content.items[1].grams).toBe(0.5);
});

test("two copies of 448 kcal make 896, and trying one again does not make a third", async () => {
  const { store } = emptyStore();
  const id = await logCopy(store, stew(448.4), lunch);
  await logCopy(store, stew(448.4), lunch);
  await logCopy(store, stew(448.4), lunch, id);
  expect(await kcalOn(store, DAY)).toBe(896);
});

test("a copy carries nothing of the photo's reading, and survives a missing photo", async () => {
  const { store } = emptyStore();
  const seen = item(food("rice"), 100, { nameFrom: "photo", estimate: { grams: 100, scaling: 2 } });
  await logCopy(store, { items: [seen], photos: [{ id: "lost", width: 4, height: 3 }] }, lunch);
  const [{ content }] = await mealsOn(store, DAY);
  expect(content.photos).toEqual([]);
  expect(content.items[0]).not.toHaveProperty("estimate");
});
