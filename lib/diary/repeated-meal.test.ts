import { expect, test } from "vitest";
import { food } from "@/tests/fixtures/diary";
import {
  added,
  after,
  amounts,
  couscous,
  named,
  read,
  riceAndPeas,
  seen,
  sized,
  taken,
  weighed,
} from "@/tests/fixtures/readings";
import { isSameAs } from "./repeated-meal";
import { calorieRange } from "./totals";

const earlier = after(...riceAndPeas, named("p/0", couscous), weighed("p/0", 123)).meal;
const repeated = { type: "meal-repeated", earlier };

test("a repeated meal replaces the guesses with last time's foods and keeps what was added", () => {
  const tea = added(food("tea"), "mine");
  const state = after(...riceAndPeas, tea, repeated, sized(50));
  expect(amounts(state)).toEqual([
    ["couscous", 123],
    ["peas", 50],
    ["tea", 100],
  ]);
});

test("an amount that was only an estimate last time still has a range", () => {
  expect(calorieRange(after(...riceAndPeas, repeated).meal)).toEqual({ low: 155, high: 215 });
});

test("there is nothing to offer once the meal is as last time", () => {
  expect(isSameAs(after(...riceAndPeas).meal.items, earlier.items)).toBe(false);
  expect(isSameAs(after(...riceAndPeas, repeated).meal.items, earlier.items)).toBe(true);
});

test("a meal photographed anew is not offered as a repeat of itself", () => {
  const offer = (repeats) => after(taken("p"), read("p", [seen("rice", 200)], { repeats })).repeats;
  expect([offer("other"), offer("meal")]).toEqual(["other", undefined]);
});
