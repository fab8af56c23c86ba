import { expect, test } from "vitest";
import { nutrientsIn, sumNutrients } from "./nutrients";
import { nutrientsSchema } from "./nutrients-schema";
import { grams } from "./units";

test("a 28 g serving of a food with 462 kcal per 100 g has 129 kcal", () => {
  expect(nutrientsIn({ per100g: { kcal: 462 } }, grams(28)).kcal).toBeCloseTo(129.36);
});

test("scaling keeps a zero and leaves an unknown nutrient absent", () => {
  expect(nutrientsIn({ per100g: { kcal: 100, fibre: 0 } }, grams(0.5))).toStrictEqual({
    kcal: 0.5,
    fibre: 0,
  });
});

test("a total is marked partial for a nutrient that only some of its parts give", () => {
  expect(sumNutrients([{ kcal: 448, vitaminD: 2 }, { kcal: 448 }])).toStrictEqual({
    amounts: { kcal: 896, vitaminD: 2 },
    partial: ["vitaminD"],
  });
});

test("a total of nothing has no amounts rather than NaN", () => {
  expect(sumNutrients([])).toStrictEqual({ amounts: {}, partial: [] });
});

test("a nutrient from a later version survives validation", () => {
  expect(nutrientsSchema.parse({ kcal: 5, iodine: 12 })).toEqual({ kcal: 5, iodine: 12 });
});

test.each([-500, Number.NaN, Number.POSITIVE_INFINITY, "12"])(
  "%s is no amount of energy",
  (kcal) => {
    expect(nutrientsSchema.safeParse({ kcal }).success).toBe(false);
  },
);
