import { expect, test } from "vitest";
import { calorieGoal, restingKcal } from "./calorie-goal";
import { macroGoals } from "./macro-goals";

const body = {
  ageYears: 30,
  gender: "male",
  heightCm: 180,
  weightKg: 80,
  activity: "moderate",
  aim: "maintain",
};

test.each([
  ["male", 1780],
  ["female", 1614],
  ["other", 1697],
])("at 30 years, 180 cm and 80 kg, %s rests on %d kcal", (gender, kcal) => {
  expect(restingKcal({ ...body, gender })).toBe(kcal);
});

test.each([
  ["maintain", 2759],
  ["lose", 2259],
  ["gain", 3059],
])("aiming to %s gives %d kcal", (aim, kcal) => {
  expect(calorieGoal({ ...body, aim })).toEqual({ kcal, expenditureKcal: 2759 });
});

test.each([
  ["minor", { ageYears: 17 }],
  ["underweight", { weightKg: 59 }],
])("someone %s is given no deficit", (safeguard, change) => {
  const goal = calorieGoal({ ...body, ...change, aim: "lose" });
  expect(goal).toMatchObject({ kcal: goal.expenditureKcal, safeguard });
});

test("a small, older, seated woman's goal stops at the floor", () => {
  const small = { ageYears: 70, gender: "female", heightCm: 150, weightKg: 55 };
  expect(calorieGoal({ ...small, activity: "sedentary", aim: "lose" })).toMatchObject({
    kcal: 1200,
    safeguard: "floor",
  });
});

test("macro goals add up to the calorie goal", () => {
  expect(macroGoals(1800)).toEqual({ protein: 90, carbs: 225, fat: 60 });
});
