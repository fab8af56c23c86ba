import { expect, test } from "vitest";
import { photoReport } from "./photo-report";
import { photoTable } from "./photo-table";

const KCAL = { rice: 130, egg: 155, tofu: 76 };
const foods = (id) => ({ names: { en: id, fr: "autre" }, per100g: { kcal: KCAL[id] } });
const seen = (foodId, grams) => ({
  foodId,
  grams,
  confidence: 0.87654,
  alternatives: [{ foodId: "tofu" }],
});
const range = { low: 0.5, high: 2 };
const lunch = { isFood: true, range, foods: [seen("egg", 50.4), seen("rice", 150.4)] };

test("items come largest first, and the totals are the sums of the figures shown", () => {
  expect(photoReport("a.jpg", lunch, foods, 12.3)).toEqual({
    file: "a.jpg",
    isFood: true,
    grams: 200,
    kcal: 273,
    kcalLow: 137,
    kcalHigh: 546,
    ms: 12,
    items: [
      { name: "rice", grams: 150, kcal: 195, confidence: 0.877, alternatives: ["tofu"] },
      { name: "egg", grams: 50, kcal: 78, confidence: 0.877, alternatives: ["tofu"] },
    ],
  });
});

test("the table lines its figures up", () => {
  expect(photoTable(photoReport("a.jpg", lunch, foods, 1)).split("\n")).toEqual([
    "a.jpg",
    "  Food   Grams  kcal  Sure  Or else",
    "  rice     150   195   88%  tofu",
    "  egg       50    78   88%  tofu",
    "  Total    200   273        likely 137 to 546 kcal",
  ]);
});

test("a photo of no food has no items and no calories", () => {
  const report = photoReport("a.jpg", { isFood: false, range, foods: [] }, foods, 1);
  expect(report).toMatchObject({ isFood: false, grams: 0, kcal: 0, kcalHigh: 0, items: [] });
  expect(photoTable(report)).toContain("doesn't look like food");
});
