import { describe, expect, test } from "vitest";
import { HABITS, scoreHabit } from "@/tests/fixtures/simulated-diaries";
import { fullyLogged } from "./fully-logged";
import { measuredExpenditure } from "./measured-expenditure";

const days = (count) => Array.from({ length: count }, (_, day) => day);
const eating = (count, kcal = 2000) => days(count).map((day) => ({ day, kcal, mainMeals: 3 }));
const losing = (count) => days(count + 1).map((day) => ({ day, kg: 80 - (0.5 * day) / 7 }));

test("four weeks at 2,000 kcal a day, losing 0.5 kg a week, is 2,550 kcal", () => {
  expect(measuredExpenditure(eating(28), losing(28))).toMatchObject({ kcal: 2550, fullDays: 28 });
});

test.each([
  ["nothing logged", [], []],
  ["three days", eating(3), losing(3)],
  ["thirteen days", eating(13), losing(13)],
  ["meals but no weights", eating(42), []],
  ["weights but no meals", [], losing(42)],
  ["three weigh-ins", eating(42), losing(42).filter(({ day }) => day % 21 === 0)],
  ["weigh-ins in one week only", eating(42), losing(7)],
  ["a third of the days", eating(42).filter(({ day }) => day % 3 === 0), losing(42)],
])("%s gives no figure", (_, intakes, weighIns) => {
  const found = measuredExpenditure(intakes, weighIns);
  expect(found.state).toBe("too-early");
  expect(found).not.toHaveProperty("kcal");
  expect(Object.values(found)).not.toContain(Number.NaN);
});

test("half-logged days are left out, and widen the margin", () => {
  const forgetful = eating(28).map((day) =>
    day.day % 4 === 0 ? { ...day, kcal: 1200, mainMeals: 2 } : day,
  );
  const found = measuredExpenditure(forgetful, losing(28));
  expect(found).toMatchObject({ kcal: 2550, fullDays: 21, ignoredDays: 7 });
  expect(found.marginKcal).toBeGreaterThan(measuredExpenditure(eating(28), losing(28)).marginKcal);
});

test("someone who always eats two meals is not taken for forgetful", () => {
  const twice = eating(20, 1400).map((day) => ({ ...day, mainMeals: 2 }));
  expect(fullyLogged(twice)).toHaveLength(20);
});

test("a day with food of unknown energy is not a full day", () => {
  expect(fullyLogged([...eating(5), { kcal: undefined, mainMeals: 3 }])).toHaveLength(5);
});

test("a mistyped weight changes nothing", () => {
  const slipped = losing(28).with(28, { day: 28, kg: 87 });
  expect(measuredExpenditure(eating(28), slipped)).toMatchObject({ kcal: 2550, weighIns: 28 });
});

test("a change of diet halfway is not taken for a change of expenditure", () => {
  const intakes = eating(42).map((day) => ({ ...day, kcal: day.day < 21 ? 2550 : 2000 }));
  const weighIns = days(43).map((day) => ({ day, kg: 80 - Math.max(0, day - 21) / 14 }));
  expect(measuredExpenditure(intakes, weighIns).kcal).toBe(2550);
});

test("a diary that holds half of what is eaten is called implausible", () => {
  const steady = days(29).map((day) => ({ day, kg: 80 }));
  expect(measuredExpenditure(eating(28, 1200), steady, 2500).state).toBe("implausible");
});

test("sureness grows with the weeks", () => {
  const after = (count) => measuredExpenditure(eating(count), losing(count)).sureness;
  expect([14, 21, 42].map(after)).toEqual(["rough", "fair", "good"]);
});

describe.each(Object.entries(HABITS))("on simulated diaries: %s", (_, habit) => {
  const score = scoreHabit(habit, 1, 300);

  test("the range holds the truth nine times in ten, without being idly wide", () => {
    expect(score.answered).toBeGreaterThan(0.95);
    expect(score.coverage).toBeGreaterThanOrEqual(0.9);
    expect(score.coverage).toBeLessThan(0.99);
  });

  test("the estimate is unbiased, and beats the prediction", () => {
    expect(Math.abs(score.bias)).toBeLessThan(30);
    expect(score.meanError).toBeLessThan(score.predictionError);
  });
});
