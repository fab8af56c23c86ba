import { expect, test } from "vitest";
import { food, item } from "@/tests/fixtures/diary";
import { totalOf } from "../diary/totals";
import { NUTRIENTS } from "../nutrition/nutrients";
import { referenceIntakes } from "../nutrition/reference-intakes";
import { lineFor } from "./lines";
import { SECTIONS } from "./sections";
import { eatenFoods, sourcesOf } from "./sources";

const yardsticks = {
  goal: { kcal: 2000, protein: 100, carbs: 0, fat: 70 },
  intakes: referenceIntakes({ ageYears: 30, gender: "female" }),
};
const eating = (id, per100g) => item(food(id, 0, { per100g }));
const lineOf = (nutrient, ...items) => lineFor(nutrient, totalOf(items), yardsticks);

test("the detailed report has every nutrient once", () => {
  expect(Object.values(SECTIONS).flat()).toEqual(NUTRIENTS);
});

test("macros are held against the goal, and the rest against the user's reference intake", () => {
  const stew = eating("stew", { protein: 25, carbs: 10, iron: 9 });
  expect(lineOf("protein", stew)).toMatchObject({ percent: 25, yardstick: { kind: "goal" } });
  expect(lineOf("iron", stew)).toMatchObject({ percent: 50, limit: 45, aboveLimit: false });
  expect(lineOf("carbs", stew).percent).toBeUndefined();
});

test("a missing figure is unknown rather than 0%, and makes a total partial", () => {
  const [salmon, rice] = [eating("salmon", { vitaminD: 7.5 }), eating("rice", { kcal: 130 })];
  expect(lineOf("vitaminD", rice)).toMatchObject({ amount: undefined, percent: undefined });
  expect(lineOf("vitaminD", salmon, rice)).toMatchObject({ percent: 50, partial: true });
  expect(sourcesOf("vitaminD", eatenFoods([salmon, rice]))).toMatchObject({
    supplied: [{ food: { id: "salmon" }, share: 1 }],
    unknown: [{ id: "rice" }],
  });
});

test("sodium is held against its limit, while carrots never break the limit on retinol", () => {
  const soup = eating("soup", { sodium: 2530, vitaminA: 4000 });
  expect(lineOf("sodium", soup)).toMatchObject({ percent: 110, aboveLimit: true });
  expect(lineOf("vitaminA", soup).aboveLimit).toBe(false);
});

test("the foods that supplied a nutrient add up to its total, largest first", () => {
  const pie = eating("pie", { kcal: 447.6 });
  const items = [eating("tea", { kcal: 4 }), pie, eating("water", { kcal: 0 }), pie];
  const { supplied } = sourcesOf("kcal", eatenFoods(items));
  expect(supplied.map(({ food, amount }) => [food.id, amount])).toEqual([
    ["pie", 896],
    ["tea", 4],
  ]);
  expect(lineOf("kcal", ...items).amount).toBe(900);
});
