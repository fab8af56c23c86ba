import { expect, test } from "vitest";
import { food } from "@/tests/fixtures/diary";
import {
  added,
  after,
  couscous,
  foods,
  peas,
  read,
  rice,
  seen,
  taken,
} from "@/tests/fixtures/readings";
import { isInDoubt } from "./meal-item";
import { calorieRange, kcalOf } from "./totals";

const plate = [taken("p"), read("p", [seen("rice", 200), seen("peas", 50)])];
const rows = ({ meal }) =>
  meal.items.map((each) => [each.food.id, each.grams, each.nameFrom, each.amountFrom]);

test("a reading lists its foods as estimates, with a calorie range", () => {
  const state = after(...plate);
  expect(rows(state)).toEqual([
    ["rice", 200, "photo", "photo"],
    ["peas", 50, "photo", "photo"],
  ]);
  expect(calorieRange(state.meal)).toEqual({ low: 150, high: 600 });
});

test("weighing one food narrows the range to the others, and weighing all removes it", () => {
  const weighRice = { type: "amount-set", itemId: "p/0", grams: 100 };
  const weighPeas = { type: "amount-set", itemId: "p/1", grams: 0.5 };
  expect(calorieRange(after(...plate, weighRice).meal)).toEqual({ low: 150, high: 210 });
  expect(calorieRange(after(...plate, weighRice, weighPeas).meal)).toBeUndefined();
});

test("an alternative brings its own weight, and going back restores the first", () => {
  const swap = (to) => ({ type: "food-named", itemId: "p/0", food: to });
  expect(rows(after(...plate, swap(couscous)))[0]).toEqual(["couscous", 160, "user", "photo"]);
  expect(rows(after(...plate, swap(couscous), swap(rice)))[0][1]).toBe(200);
});

test("a weight that the user gave survives a change of food", () => {
  const state = after(
    ...plate,
    { type: "amount-set", itemId: "p/0", grams: 123 },
    { type: "food-named", itemId: "p/0", food: couscous },
  );
  expect(rows(state)[0]).toEqual(["couscous", 123, "user", "user"]);
});

test("an unsure food is a question until the user answers it", () => {
  const unsure = [taken("p"), read("p", [seen("rice", 200, { unsure: true })])];
  const yes = { type: "food-named", itemId: "p/0", food: rice };
  expect(isInDoubt(after(...unsure).meal.items[0])).toBe(true);
  expect(isInDoubt(after(...unsure, yes).meal.items[0])).toBe(false);
});

test("a retake drops untouched guesses, keeps the user's work and lists nothing twice", () => {
  const state = after(
    ...plate,
    { type: "amount-set", itemId: "p/0", grams: 123 },
    taken("q"),
    read("q", [seen("rice", 300)]),
  );
  expect(rows(state)).toEqual([["rice", 123, "photo", "user"]]);
});

test("a reading that is late for a retake, or comes twice, changes nothing", () => {
  expect(after(taken("p"), taken("q"), plate[1])).toEqual(after(taken("q")));
  const removed = [...plate, { type: "food-removed", itemId: "p/0" }];
  expect(after(...removed, plate[1])).toEqual(after(...removed));
});

test("a food added while the model works is kept, whatever the model answers", () => {
  const start = [taken("p"), added(peas, "mine")];
  const kept = [["peas", 100, "user", "usual"]];
  expect(rows(after(...start, read("p")))).toEqual(kept);
  expect(rows(after(...start, { type: "reading-failed", photoId: "p" }))).toEqual(kept);
  expect(after(...start, read("p")).recognition).toBe("not-food");
});

test("a removed food is put back in its place, once", () => {
  const before = after(...plate);
  const putBack = { type: "food-put-back", item: before.meal.items[0], index: 0 };
  expect(after(...plate, { type: "food-removed", itemId: "p/0" }, putBack, putBack)).toEqual(
    before,
  );
});

test("3.5 servings of 110 kcal are still 385 kcal after the time is changed", () => {
  const state = after(
    added(couscous, "a"),
    { type: "amount-set", itemId: "a", grams: 350, portion: { unit: "serving", grams: 100 } },
    { type: "moved", to: { time: "13:15" } },
  );
  expect([kcalOf(state.meal.items), state.meal.time, state.day]).toEqual([
    385,
    "13:15",
    "2026-05-02",
  ]);
});

test("a dish splits into its ingredients, scaled to the amount eaten", () => {
  const ingredients = [
    { foodId: "rice", grams: 80 },
    { foodId: "peas", grams: 20 },
  ];
  const dish = [
    added(food("risotto", 120, { ingredients }), "a"),
    { type: "amount-set", itemId: "a", grams: 250 },
  ];
  expect(rows(after(...dish, { type: "dish-split", itemId: "a", foods }))).toEqual([
    ["rice", 200, "user", "user"],
    ["peas", 50, "user", "user"],
  ]);
  const withoutPeas = new Map([["rice", rice]]);
  expect(after(...dish, { type: "dish-split", itemId: "a", foods: withoutPeas })).toEqual(
    after(...dish),
  );
});
