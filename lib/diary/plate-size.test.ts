import { expect, test } from "vitest";
import { food } from "@/tests/fixtures/diary";
import {
  added,
  after,
  amounts,
  couscous,
  foods,
  named,
  peas,
  read,
  riceAndPeas,
  seen,
  seenPlate,
  sized,
  taken,
  weighed,
} from "@/tests/fixtures/readings";
import { mealSize } from "./plate-size";

test("a larger plate rescales the meal and every amount but those set by hand", () => {
  const state = after(...riceAndPeas, weighed("p/1", 60), added(couscous), sized(30));
  expect(amounts(state)).toEqual([
    ["rice", 288],
    ["peas", 60],
    ["couscous", 100],
  ]);
  expect(mealSize(state.meal.reading.plate)).toEqual({ width: 24, height: 12 });
});

test("trying sizes, however far apart, leaves no trace on the way back", () => {
  const state = after(...riceAndPeas, ...[5, 60, 7.5, 25].map(sized));
  expect(amounts(state)).toEqual(amounts(after(...riceAndPeas)));
});

test("an alternative's weight follows the plate, whichever is corrected first", () => {
  const swap = named("p/0", couscous);
  expect(amounts(after(...riceAndPeas, sized(50), swap))[0]).toEqual(["couscous", 640]);
  expect(amounts(after(...riceAndPeas, swap, sized(50)))[0]).toEqual(["couscous", 640]);
});

test("a food put back after the plate changed is weighed on the new plate", () => {
  const [item] = after(...riceAndPeas).meal.items;
  const removed = { type: "food-removed", itemId: "p/0" };
  const putBack = { type: "food-put-back", item, index: 0 };
  expect(amounts(after(...riceAndPeas, removed, sized(50), putBack))[0]).toEqual(["rice", 800]);
});

test("the ingredients of a dish go on following the plate", () => {
  const ingredients = [
    { foodId: "rice", grams: 80 },
    { foodId: "peas", grams: 20 },
  ];
  const split = [
    named("p/1", food("risotto", 120, { ingredients })),
    { type: "dish-split", itemId: "p/1", foods },
  ];
  expect(amounts(after(...riceAndPeas, sized(50), ...split, sized(25))).slice(1)).toEqual([
    ["rice", 40],
    ["peas", 10],
  ]);
});

test("a retake forgets the old plate and weighs a confirmed food anew", () => {
  const retake = [taken("q"), read("q", [seen("peas", 70)], { plate: seenPlate(20) })];
  const state = after(...riceAndPeas, named("p/1", peas), sized(50), ...retake);
  expect(amounts(state)).toEqual([["peas", 70]]);
  expect(state.meal.reading.plate).toMatchObject({ widthCm: 20, widthFrom: "common" });
});
