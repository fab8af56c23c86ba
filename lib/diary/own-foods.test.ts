import { expect, test } from "vitest";
import { emptyStore, item, meal } from "@/tests/fixtures/diary";
import { ownFoodKind } from "../store/kinds/own-food";
import { saveRecord } from "../store/records";
import { mealsOn, saveMeal } from "./meals";
import { createOwnFood, labelProblem, ownFoods } from "./own-foods";
import { kcalOf } from "./totals";

test("a serving's figures come back for a serving, and blanks stay unknown", async () => {
  const { store } = emptyStore();
  const perServing = { kcal: 129, protein: undefined };
  await createOwnFood(store, { name: " Spread ", servingGrams: 28, perServing });
  const [spread] = await ownFoods(store);
  expect(spread.names.en).toBe("Spread");
  expect(Object.keys(spread.per100g)).toEqual(["kcal"]);
  expect(kcalOf([item(spread, spread.usualGrams)])).toBe(129);
});

test("editing a food leaves logged days as they were", async () => {
  const { store } = emptyStore();
  const label = { name: "Stew", servingGrams: 100, perServing: { kcal: 500 } };
  const stew = await createOwnFood(store, label);
  await saveMeal(store, meal("lunch", "2026-05-02", [item(stew)]));
  const richer = { ...stew, per100g: { kcal: 600 } };
  await saveRecord(store, ownFoodKind, { id: stew.id, day: "", content: richer });
  const [lunch] = await mealsOn(store, "2026-05-02");
  expect(kcalOf(lunch.content.items)).toBe(500);
});

test.each([
  [{ kcal: 462 }, "too-rich"],
  [{ kcal: 100, carbs: 57, fat: 31 }, "too-heavy"],
  [{ kcal: 252, fat: 28 }, undefined],
])("in 28 g, %j has the problem %s", (perServing, problem) => {
  expect(labelProblem({ servingGrams: 28, perServing })).toBe(problem);
});
