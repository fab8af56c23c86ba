import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { AIMS, calorieGoal, goalWeightOf, PACES } from "./calorie-goal";
import { dailyGoal } from "./daily-goal";
import { kcalInMacros, macroGoals, SPLITS } from "./macro-goals";
import { outlook } from "./outlook";
import { GENDERS, MATERNITIES } from "./person";
import { ACTIVITIES, predictedExpenditure, restingKcal } from "./predicted-expenditure";

const body = {
  ageYears: 30,
  gender: "male",
  heightCm: 180,
  weightKg: 80,
  activity: "moderate",
  aim: "maintain",
  pace: "steady",
};

test.each([
  ["male", 1780],
  ["female", 1614],
  ["other", 1697],
])("at 30 years, 180 cm and 80 kg, %s rests on %d kcal", (gender, kcal) => {
  expect(restingKcal({ ...body, gender })).toBe(kcal);
});

test.each([
  ["maintain", "brisk", 2759],
  ["lose", "gentle", 2484],
  ["lose", "steady", 2209],
  ["lose", "brisk", 1934],
  ["gain", "steady", 3034],
])("aiming to %s at a %s pace gives %d kcal", (aim, pace, kcal) => {
  expect(calorieGoal({ ...body, aim, pace })).toEqual({ kcal, expenditureKcal: 2759 });
});

test("a teenager is given more than the adult equation would", () => {
  const boy = { ...body, ageYears: 15, heightCm: 170, weightKg: 56.3, activity: "light" };
  expect(predictedExpenditure(boy)).toBe(2618);
  expect(predictedExpenditure({ ...boy, ageYears: 18 })).toBe(2118);
});

test.each([
  ["trimester1", 0],
  ["trimester2", 340],
  ["trimester3", 452],
  ["breastfeeding", 330],
])("%s adds %d kcal", (maternity, extra) => {
  const woman = { ...body, gender: "female" };
  expect(calorieGoal({ ...woman, maternity }).kcal - calorieGoal(woman).kcal).toBe(extra);
});

describe.each([
  ["minor", { ageYears: 17 }],
  ["pregnant", { gender: "female", maternity: "trimester1" }],
  ["underweight", { weightKg: 59 }],
])("someone %s", (safeguard, change) => {
  const person = { ...body, ...change, aim: "lose", goalWeightKg: 55 };
  const needed = predictedExpenditure(person);

  test.each([
    ["by aim", {}],
    ["by hand", { kcal: 1600 }],
    ["through macros", { grams: { protein: 100, carbs: 100, fat: 50 } }],
    ["through a low measured expenditure", { expenditureKcal: 1700 }],
  ])("gets no deficit %s", (_, chosen) => {
    expect(dailyGoal(person, chosen)).toMatchObject({ kcal: needed, safeguard });
  });

  test("has no lower weight to head for", () => expect(goalWeightOf(person)).toBeUndefined());
});

test("a small, older, seated woman's goal stops at the floor", () => {
  const small = { ageYears: 70, gender: "female", heightCm: 150, weightKg: 55, pace: "steady" };
  expect(calorieGoal({ ...small, activity: "sedentary", aim: "lose" })).toMatchObject({
    kcal: 1200,
    safeguard: "floor",
  });
});

test("a pace never takes more than 30% off", () => {
  expect(calorieGoal({ ...body, activity: "light", aim: "lose", pace: "brisk" })).toEqual({
    kcal: 1714,
    expenditureKcal: 2448,
    safeguard: "steep",
  });
});

test("a goal set by hand has a floor even with no profile", () => {
  expect(dailyGoal(undefined, { kcal: 600 })).toMatchObject({ kcal: 1200, safeguard: "floor" });
  expect(dailyGoal(undefined, {})).toBeUndefined();
});

test("macros set by hand are kept to the gram, and give the calories", () => {
  const grams = { protein: 151, carbs: 203, fat: 67 };
  expect(dailyGoal(body, { grams })).toMatchObject({ ...grams, kcal: 2019 });
});

test.each([
  ["lose", 80.5],
  ["gain", 80],
])("aiming to %s stops at a goal weight of %d kg", (aim, goalWeightKg) => {
  expect(calorieGoal({ ...body, aim, goalWeightKg })).toMatchObject({
    kcal: 2759,
    safeguard: "reached",
  });
});

test("a loss never heads below a healthy weight", () => {
  expect(goalWeightOf({ ...body, aim: "lose", goalWeightKg: 50 })).toBe(60);
});

test("the outlook follows the goal that is given, not the pace that was asked for", () => {
  const slimming = { ...body, aim: "lose", goalWeightKg: 75 };
  const ahead = (chosen) => outlook(slimming, dailyGoal(slimming, chosen));
  expect(ahead({})).toEqual({ expenditureKcal: 2759, kgAWeek: -0.5, weeksToGoal: 10 });
  expect(ahead({ kcal: 3309 })).toEqual({ expenditureKcal: 2759, kgAWeek: 0.5 });
});

test("macro goals add up to the calorie goal", () => {
  expect(macroGoals(1800)).toEqual({ protein: 90, carbs: 225, fat: 60 });
});

test("for any body and any choices, the goal is above the floor and its macros add up", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const anyBody = fc.record({
    ageYears: whole(13, 120),
    gender: fc.constantFrom(...GENDERS),
    maternity: fc.constantFrom(undefined, ...MATERNITIES),
    heightCm: whole(100, 250),
    weightKg: whole(25, 400),
    activity: fc.constantFrom(...ACTIVITIES),
    aim: fc.constantFrom(...AIMS),
    pace: fc.constantFrom(...PACES),
  });
  const anyChoices = fc.record(
    {
      kcal: whole(1, 9000),
      expenditureKcal: whole(500, 6000),
      split: fc.constantFrom(...SPLITS),
      grams: fc.record({ protein: whole(0, 300), carbs: whole(0, 300), fat: whole(0, 300) }),
    },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(anyBody, anyChoices, (person, chosen) => {
      const goal = dailyGoal(person, chosen);
      expect(goal.kcal).toBeGreaterThanOrEqual(person.maternity === "breastfeeding" ? 1800 : 1200);
      expect(Math.abs(kcalInMacros(goal) - goal.kcal)).toBeLessThan(9);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
