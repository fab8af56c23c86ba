import { expect, test } from "vitest";
import { emptyStore, food, item, meal } from "@/tests/fixtures/diary";
import { renamed } from "./meal-item";
import { mealsOn, saveMeal } from "./meals";
import { quickItem, quickProblem } from "./quick-add";
import { totalOf } from "./totals";

test("carbs alone leave calories unknown, and make a total with other foods partial", async () => {
  const { store } = emptyStore();
  const quick = quickItem({ carbs: 30, sugars: 0.5, kcal: undefined }, "");
  await saveMeal(store, meal("m", "2026-05-02", [quick]));
  const [{ content }] = await mealsOn(store, "2026-05-02");

  expect(content.items[0].food.unweighed).toBe(true);
  expect(totalOf(content.items).amounts).toEqual({ carbs: 30, sugars: 0.5 });
  expect(totalOf([...content.items, item(food("rice", 130))]).partial).toContain("kcal");
});

test.each([
  [{}, "empty"],
  [{ kcal: 0, carbs: undefined }, "empty"],
  [{ carbs: 10, sugars: 12 }, "sugarsOverCarbs"],
  [{ sugars: 12 }, undefined],
  [{ kcal: 250 }, undefined],
])("%o has the problem %s", (figures, problem) => {
  expect(quickProblem(figures)).toBe(problem);
});

test("turned into a real food, it takes that food's portion rather than a weight it never had", () => {
  const pizza = food("pizza", 266, { usualGrams: 280 });
  expect(renamed(quickItem({ kcal: 700 }, "Dinner out"), pizza).grams).toBe(280);
});
