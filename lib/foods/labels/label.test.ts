import { expect, test } from "vitest";
import { label } from "@/tests/fixtures/labels";
import { nutrientsIn } from "../../nutrition/nutrients";
import { blankLabel } from "./label";
import { foodFromLabel } from "./label-food";
import { isComplete, labelProblems, surprisingEnergy } from "./label-problems";

const food = (figures, rest) => foodFromLabel("own:a", label("Food", figures, rest));

test("a label with only 1,046 kJ has 250 kcal", () => {
  expect(food({ energy: 1046 }, { energyUnit: "kJ" }).per100g.kcal).toBeCloseTo(250, 6);
});

test("a blank line stays unknown, and a zero stays zero", () => {
  const { per100g } = food({ energy: 50, fat: 0, vitaminD: undefined });
  expect(per100g).toStrictEqual({ kcal: 50, fat: 0 });
});

test("462 kcal per 100 g is 129 kcal in a serving of 28 g", () => {
  const spread = food({ energy: 462 }, { serving: 28 });
  expect(Math.round(nutrientsIn(spread, spread.usualGrams).kcal)).toBe(129);
});

test("a serving's figures come back for a serving", () => {
  const spread = food({ energy: 129 }, { per: "serving", serving: 28 });
  expect(nutrientsIn(spread, spread.usualGrams).kcal).toBeCloseTo(129, 6);
});

test("800 kcal per 100 ml at a density of 0.92 is 870 kcal in 100 g", () => {
  const oil = food({ energy: 800 }, { measure: "ml", density: 0.92, serving: 15 });
  expect(Math.round(oil.per100g.kcal)).toBe(870);
  expect(nutrientsIn(oil, oil.usualGrams).kcal).toBeCloseTo(120, 6);
});

test("millilitres with no density make no food", () => {
  const oil = label("Oil", { energy: 800 }, { measure: "ml" });
  expect(isComplete(oil)).toBe(false);
  expect(() => foodFromLabel("own:a", oil)).toThrow("lacks a serving or a density");
});

test("a density left over from millilitres has no effect on grams", () => {
  expect(food({ energy: 800 }, { density: 0.92 }).per100g.kcal).toBe(800);
});

test("1 g of salt is 400 mg of sodium", () => {
  expect(food({ salt: 1 }, { saltAs: "salt" }).per100g.sodium).toBe(400);
  expect(food({ salt: 400 }).per100g.sodium).toBe(400);
});

test("European carbohydrate gains its fibre, and American does not gain it twice", () => {
  expect(food({ carbs: 60, fibre: 10 }, { fibreApart: true }).per100g.carbs).toBe(70);
  expect(food({ carbs: 70, fibre: 10 }).per100g.carbs).toBe(70);
});

test.each([
  [{ energy: 462 }, { energy: "tooRich" }],
  [{ energy: 100, carbs: 20, fat: 15 }, { carbs: "tooHeavy" }],
  [{ fat: 3, saturatedFat: 19 }, { saturatedFat: "overFat" }],
  [
    { carbs: 3, sugars: 19, fibre: 9 },
    { sugars: "overCarbs", fibre: "overCarbs" },
  ],
  [
    { salt: 20_000, calcium: 40_000 },
    { salt: "overWeight", calcium: "overWeight" },
  ],
  [{ energy: 252, fat: 28, saturatedFat: 28.5 }, {}],
])("in 28 g, %j has the problems %j", (figures, problems) => {
  expect(labelProblems(label("Food", figures, { per: "serving", serving: 28 }))).toEqual(problems);
});

test("negative or missing energy is incomplete, and half a gram of serving is not", () => {
  expect(isComplete(label("Food", { energy: -500 }))).toBe(false);
  expect(isComplete(label("Food", { fat: 5 }))).toBe(false);
  expect(isComplete(label("Food", { energy: 2 }, { per: "serving", serving: 0.5 }))).toBe(true);
});

test("kJ typed as kcal is noticed by the macros even when it is possible", () => {
  const milk = { protein: 3.3, carbs: 4.8, fat: 3.6 };
  expect(surprisingEnergy(label("Milk", { ...milk, energy: 272 }))).toBeCloseTo(64.8);
  expect(surprisingEnergy(label("Milk", { ...milk, energy: 65 }))).toBeUndefined();
});

test.each([
  ["en-US", "serving", "sodium", "kcal"],
  ["fr-CA", "serving", "sodium", "kcal"],
  ["en-GB", "hundred", "salt", "kcal"],
  ["fr", "hundred", "salt", "kcal"],
  ["zh-Hans-CN", "hundred", "sodium", "kJ"],
])("a blank label for %s is per %s, with %s and %s", (tag, per, saltAs, energyUnit) => {
  expect(blankLabel("", tag)).toMatchObject({ per, saltAs, energyUnit });
});
