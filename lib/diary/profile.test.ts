import { expect, test } from "vitest";
import { emptyStore, food, item, jpegs, meal } from "@/tests/fixtures/diary";
import { addDays } from "../store/day";
import { readPhoto } from "../store/photos";
import { addAvatar, eraseUnusedAvatars } from "./avatar";
import { expenditureOn, goalToOffer } from "./expenditure";
import { saveMeal } from "./meals";
import { chooseGoal, goalOn, readPlan, readProfile, saveProfile } from "./profile";
import { deleteWeight, lastWeights, logWeight, weightsBetween } from "./weights";

const FIRST = "2026-05-02";
const LATER = "2026-05-10";
const profile = {
  birthDate: "1996-01-01",
  gender: "male",
  heightCm: 180,
  weightKg: 80,
  activity: "moderate",
  aim: "maintain",
  pace: "steady",
};

async function storeWith(changes = {}) {
  const { store } = emptyStore();
  await saveProfile(store, { ...profile, ...changes }, FIRST);
  return store;
}

test("a past day keeps the goal it had", async () => {
  const store = await storeWith();
  await saveProfile(store, { ...profile, aim: "gain" }, LATER);
  await saveProfile(store, { ...profile, aim: "lose" }, LATER);
  const days = ["2026-05-01", FIRST, "2026-05-09", LATER, "2027-01-01"];
  const goals = await Promise.all(days.map((day) => goalOn(store, day)));
  expect(goals.map((goal) => goal?.kcal)).toEqual([undefined, 2759, 2759, 2209, 2209]);
  expect(await readProfile(store)).toEqual({ ...profile, aim: "lose" });
});

test("a goal set by hand outlasts a profile edit, until the profile makes it unsafe", async () => {
  const store = await storeWith({ gender: "female" });
  await chooseGoal(store, { kcal: 1500 }, FIRST);
  await saveProfile(store, { ...profile, gender: "female", activity: "light" }, FIRST);
  expect((await goalOn(store, FIRST)).kcal).toBe(1500);
  await saveProfile(store, { ...profile, gender: "female", maternity: "trimester1" }, LATER);
  expect(await goalOn(store, LATER)).toMatchObject({ kcal: 2502, safeguard: "pregnant" });
});

test("a daily swing leaves the goal alone, and a real change moves it", async () => {
  const store = await storeWith();
  await logWeight(store, LATER, 80.6, LATER);
  expect(await readPlan(store, LATER)).toMatchObject({
    profile: { weightKg: 80.6 },
    goal: { kcal: 2759 },
  });
  await logWeight(store, LATER, 78, LATER);
  expect((await goalOn(store, LATER)).kcal).toBe(2728);
});

test("a weigh-in that is underweight ends a deficit, and deleting it undoes that", async () => {
  const store = await storeWith({ aim: "lose", weightKg: 60.2 });
  await logWeight(store, LATER, 59.8, LATER);
  expect((await goalOn(store, LATER)).safeguard).toBe("underweight");
  await deleteWeight(store, LATER, LATER);
  expect((await goalOn(store, LATER)).safeguard).toBeUndefined();
});

test("a weight for an earlier day changes neither the profile nor that day's goal", async () => {
  const store = await storeWith();
  await logWeight(store, "2026-04-01", 95, LATER);
  expect((await readProfile(store)).weightKg).toBe(80);
  expect(await goalOn(store, "2026-04-01")).toBeUndefined();
  expect((await lastWeights(store, LATER, 5)).map(({ kg }) => kg)).toEqual([80, 95]);
});

test.each([
  [LATER, 7],
  [LATER, Number.NaN],
  ["2026-05-17", 80],
])("a weight on %s of %d kg is refused", async (day, kg) => {
  const { store } = emptyStore();
  await expect(logWeight(store, day, kg, LATER)).rejects.toThrow(RangeError);
  expect(await lastWeights(store, "2027-01-01", 5)).toEqual([]);
});

test("weigh-ins keep their days across a change of clocks, and their trend in any range", async () => {
  const { store } = emptyStore();
  const days = ["2026-03-28", "2026-03-29", "2026-03-30"];
  for (const [index, day] of days.entries()) await logWeight(store, day, 80 - index, LATER);
  const all = await weightsBetween(store, "2026-01-01", LATER);
  expect(all.map(({ day }) => day)).toEqual(days);
  const [last] = await weightsBetween(store, days[2], days[2]);
  expect(last.trendKg).toBeCloseTo(all[2].trendKg, 9);
});

test("a measured expenditure is offered, changes the goal only once taken, and lapses", async () => {
  const store = await storeWith({ aim: "lose" });
  const today = addDays(FIRST, 28);
  for (let count = 0; count <= 28; count++) {
    const day = addDays(FIRST, count);
    // Today holds only part of its food so far.
    await saveMeal(store, meal(day, day, [item(food("stew", day === today ? 1100 : 2000))]));
    await logWeight(store, day, 80 - count / 14, today);
  }
  const found = await expenditureOn(store, today);
  expect(found).toMatchObject({ kcal: 2550, fullDays: 28 });
  const plan = await readPlan(store, today);
  expect(plan.goal.kcal).toBeGreaterThan(2150);
  expect(goalToOffer(plan, found, today).kcal).toBe(2000);
  expect(goalToOffer(plan, { ...found, sureness: "rough" }, today)).toBeUndefined();

  await chooseGoal(store, { expenditureKcal: found.kcal }, today);
  expect((await goalOn(store, today)).kcal).toBe(2000);
  expect(goalToOffer(await readPlan(store, today), found, today)).toBeUndefined();
  await saveProfile(store, { ...plan.profile, activity: "high" }, today);
  expect((await goalOn(store, today)).chosen).toEqual({});
});

test("only the avatar in use is kept", async () => {
  const { store } = emptyStore();
  const [tried, kept] = [await addAvatar(store, jpegs.full), await addAvatar(store, jpegs.full)];
  await saveProfile(store, { ...profile, avatarId: kept }, FIRST);
  await eraseUnusedAvatars(store);
  expect(await readPhoto(store, tried, "thumbnail")).toBeUndefined();
  expect(await readPhoto(store, kept, "thumbnail")).toBeInstanceOf(Blob);
});
