import { expect, test } from "vitest";
import { emptyStore } from "@/tests/fixtures/diary";
import { goalOn, readProfile, saveProfile } from "./profile";

const profile = {
  birthDate: "1996-01-01",
  gender: "male",
  heightCm: 180,
  weightKg: 80,
  activity: "moderate",
  aim: "maintain",
};

test("a past day keeps the goal it had", async () => {
  const { store } = emptyStore();
  await saveProfile(store, profile, "2026-05-02");
  await saveProfile(store, { ...profile, aim: "gain" }, "2026-05-10");
  await saveProfile(store, { ...profile, aim: "lose" }, "2026-05-10");
  const days = ["2026-05-01", "2026-05-02", "2026-05-09", "2026-05-10", "2027-01-01"];
  const goals = await Promise.all(days.map((day) => goalOn(store, day)));
  expect(goals.map((goal) => goal?.kcal)).toEqual([undefined, 2759, 2759, 2259, 2259]);
  expect(await readProfile(store)).toEqual({ ...profile, aim: "lose" });
});
