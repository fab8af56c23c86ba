import { expect, test } from "vitest";
import { emptyStore, food, jpegs } from "@/tests/fixtures/diary";
import { couscous, logged, named, riceAndPeas, sized, weighed } from "@/tests/fixtures/readings";
import { savePhoto } from "../store/photos";
import { deleteRecord, eraseExpired, restoreRecord } from "../store/tombstones";
import { forget, lessonsInForce, pruneLessons, relearn, saveAndLearn } from "./lessons";
import { currentLessons, recall } from "./recall";
import { LIMITS, lessonsAbout } from "./subjects";

const corrected = (id, to = couscous) => logged(id, ...riceAndPeas, named("p/0", to));
const taughtFoods = async (store) =>
  lessonsAbout(await currentLessons(store), "food").map((lesson) => lesson.food.id);
const photoCount = (store) => store.run((database) => database.photos.count());

test("correcting a meal again replaces its lesson", async () => {
  const { store } = emptyStore();
  await saveAndLearn(store, corrected("m"));
  await saveAndLearn(store, corrected("m", food("bulgur")));
  expect(await taughtFoods(store)).toEqual(["bulgur"]);
});

test("removing a food from a saved meal erases its lesson and its picture", async () => {
  const { store } = emptyStore();
  await saveAndLearn(store, corrected("m"));
  await savePhoto(store, "lesson:m:food:p/0", jpegs);
  await saveAndLearn(store, logged("m", ...riceAndPeas, { type: "food-removed", itemId: "p/0" }));
  expect([await taughtFoods(store), await photoCount(store)]).toEqual([[], 0]);
});

test("a deleted meal's lessons lapse, return with it, and are erased with it", async () => {
  const { store, time } = emptyStore();
  await saveAndLearn(store, corrected("m"));
  await savePhoto(store, "lesson:m:food:p/0", jpegs);
  await deleteRecord(store, "m");
  await pruneLessons(store);
  expect(await lessonsInForce(store)).toEqual([]);
  await restoreRecord(store, "m");
  expect(await taughtFoods(store)).toEqual(["couscous"]);

  await deleteRecord(store, "m");
  time.now += 31 * 86_400_000;
  await eraseExpired(store);
  await pruneLessons(store);
  const rows = await store.run((database) => database.records.toArray());
  expect([rows.filter((row) => row.sealed.length > 0), await photoCount(store)]).toEqual([[], 0]);
});

test("what was forgotten stays so when its meal is saved again, until that is undone", async () => {
  const { store } = emptyStore();
  const meal = corrected("m");
  await saveAndLearn(store, meal);
  const ids = await forget(store, (lesson) => lesson.about === "food");
  await saveAndLearn(store, { ...meal, content: { ...meal.content, slot: "dinner" } });
  expect(await taughtFoods(store)).toEqual([]);
  await relearn(store, ids);
  expect(await taughtFoods(store)).toEqual(["couscous"]);
});

test("restoring a meal brings back nothing that was forgotten meanwhile", async () => {
  const { store } = emptyStore();
  await saveAndLearn(store, corrected("m"));
  await deleteRecord(store, "m");
  await forget(store, () => true);
  await restoreRecord(store, "m");
  expect(await lessonsInForce(store)).toEqual([]);
});

test("the memory holds the last few portions, and the plate last used first", async () => {
  const { store, time } = emptyStore();
  for (let day = 1; day <= 7; day++) {
    time.now += 86_400_000;
    const plate = day === 3 ? [sized(25)] : day === 1 ? [sized(30)] : [];
    await saveAndLearn(
      store,
      logged(`m${day}`, ...riceAndPeas, weighed("p/0", day * 100), ...plate),
    );
  }
  await pruneLessons(store);
  const lessons = await currentLessons(store);
  expect(lessonsAbout(lessons, "meal")).toHaveLength(LIMITS.meal.each);
  expect(recall(lessons).memory).toMatchObject({
    portions: { rice: [3.5, 3, 2.5, 2, 1.5] },
    plates: [{ widthCm: 25 }, { widthCm: 30 }],
  });
});
