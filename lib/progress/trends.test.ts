import { expect, test } from "vitest";
import { emptyStore, food, item, meal } from "@/tests/fixtures/diary";
import { saveMeal } from "../diary/meals";
import { setMood } from "../diary/mood";
import { chooseGoal } from "../diary/profile";
import { logWater } from "../diary/water";
import { logWeight } from "../diary/weights";
import { historyOver } from "./history";
import { chartSpans, PERIODS } from "./periods";
import { isEmpty, moodTrend, nutrientTrend, waterTrend, weightTrendOver } from "./trends";

/** A Thursday. */
const TODAY = "2026-05-07";
const by = (store, period) => historyOver(store, chartSpans(period, 0, TODAY, 1), TODAY);
const latest = (series, count) => series.points.slice(-count).map((point) => point?.value);

async function diaryOf(days) {
  const { store } = emptyStore();
  for (const [day, ...foods] of days) {
    const items = foods.map((per100g) => item(food("dish", 0, { per100g })));
    await saveMeal(store, meal(day, day, items));
  }
  return store;
}

test.each(PERIODS)("an empty diary has empty charts by %s, even with a goal", async (period) => {
  const store = await diaryOf([]);
  await chooseGoal(store, { kcal: 2000 }, TODAY);
  const history = await by(store, period);
  const trends = [nutrientTrend(history, "kcal"), weightTrendOver(history), waterTrend(history)];
  expect(trends.map(isEmpty)).toEqual([true, true, true]);
});

test("an unlogged day is a gap, and neither it nor today's first meal lowers the average", async () => {
  const store = await diaryOf([
    ["2026-05-04", { kcal: 1800 }],
    ["2026-05-06", { kcal: 2200 }],
    [TODAY, { kcal: 300 }],
  ]);
  const [daily] = nutrientTrend(await by(store, "day"), "kcal");
  expect(latest(daily, 4)).toEqual([1800, undefined, 2200, 300]);
  const [weekly] = nutrientTrend(await by(store, "week"), "kcal");
  expect(weekly.points.slice(-2)).toEqual([undefined, { value: 2000, partial: false, days: 2 }]);
});

test("a logged day with no vitamin D figure is a gap, and one with some figures is partial", async () => {
  const store = await diaryOf([
    ["2026-05-05", { kcal: 100, vitaminD: 0 }],
    ["2026-05-06", { kcal: 100 }],
    [TODAY, { kcal: 100, vitaminD: 5 }, { kcal: 100 }],
  ]);
  const [eaten, ...guides] = nutrientTrend(await by(store, "day"), "vitaminD");
  expect(eaten.points.slice(-3)).toMatchObject([
    { value: 0, partial: false },
    undefined,
    { value: 5, partial: true },
  ]);
  expect(guides.map(({ name }) => name)).toEqual(["reference"]);
});

test("the goal line steps on the day that the goal changed", async () => {
  const store = await diaryOf([]);
  await chooseGoal(store, { kcal: 2000 }, "2026-05-05");
  await chooseGoal(store, { kcal: 1800 }, TODAY);
  const [, goal] = nutrientTrend(await by(store, "day"), "kcal");
  expect(latest(goal, 4)).toEqual([undefined, 2000, 2000, 1800]);
});

test("weigh-ins, water and mood are charted on their own days", async () => {
  const store = await diaryOf([]);
  await logWeight(store, "2026-05-05", 80, TODAY);
  await logWeight(store, TODAY, 79, TODAY);
  await logWater(store, "2026-05-06", 250);
  await logWater(store, "2026-05-06", 500);
  await setMood(store, "2026-05-06", "low");
  await setMood(store, "2026-05-06", "great");
  await setMood(store, TODAY, "good");
  await setMood(store, TODAY, undefined);
  const history = await by(store, "day");
  expect(latest(weightTrendOver(history)[0], 3)).toEqual([80, undefined, 79]);
  expect(latest(waterTrend(history)[0], 3)).toEqual([undefined, 750, undefined]);
  expect(latest(moodTrend(history)[0], 3)).toEqual([undefined, 5, undefined]);
});
