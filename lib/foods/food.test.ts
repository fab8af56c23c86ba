import { expect, test } from "vitest";
import { foodName, ingredientsIn } from "./food";

test("a food is named in the language of a regional tag, or else in English", () => {
  const apple = { names: { en: "Apple", zh: "苹果" } };
  expect(foodName(apple, "zh-Hans-CN")).toBe("苹果");
  expect(foodName(apple, "fr")).toBe("Apple");
  expect(foodName(apple, "de")).toBe("Apple");
});

test("half a dish holds half of each ingredient", () => {
  const dish = { usualGrams: 300, ingredients: [{ foodId: "pasta", grams: 200 }] };
  expect(ingredientsIn(dish, 150)).toEqual([{ foodId: "pasta", grams: 100 }]);
});
