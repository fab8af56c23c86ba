import { expect, test } from "vitest";
import { emptyStore, food, item, meal } from "@/tests/fixtures/diary";
import { saveMeal } from "../diary/meals";
import { chooseGoal } from "../diary/profile";
import { standingOf, standingsBetween } from "./standing";

const total = (kcal, partial = []) => ({ amounts: { kcal }, partial });
const goal = { kcal: 2000 };

test.each([
  [1780, 89, "under"],
  [1795, 90, "onTrack"],
  [2205, 110, "onTrack"],
  [2220, 111, "over"],
])("%i of 2,000 kcal is shown as %i%% and %s", (kcal, percent, status) => {
  expect(standingOf(total(kcal), goal)).toMatchObject({ percent, status });
});

test("a day with no goal, or with unknown calories, is never called under", () => {
  const unjudged = { percent: undefined, status: "logged" };
  expect(standingOf(total(500), undefined)).toMatchObject(unjudged);
  expect(standingOf(total(undefined), goal)).toMatchObject(unjudged);
  expect(standingOf(total(500, ["kcal"]), goal)).toMatchObject({ percent: 25, status: "logged" });
  expect(standingOf(total(2500, ["kcal"]), goal).status).toBe("over");
});

test("each day is judged by the goal that it had", async () => {
  const { store } = emptyStore();
  await chooseGoal(store, { kcal: 2000 }, "2026-03-01");
  await chooseGoal(store, { kcal: 1600 }, "2026-05-02");
  for (const day of ["2026-05-01", "2026-05-02"]) {
    await saveMeal(store, meal(day, day, [item(food("stew", 2000))]));
  }
  expect(await standingsBetween(store, "2026-05-01", "2026-05-31")).toMatchObject([
    { day: "2026-05-01", percent: 100, status: "onTrack" },
    { day: "2026-05-02", percent: 125, status: "over" },
  ]);
});
