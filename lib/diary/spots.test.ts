import { expect, test } from "vitest";
import {
  after,
  amounts,
  couscous,
  named,
  peas,
  riceAndPeas,
  seen,
  sized,
  square,
  weighed,
} from "@/tests/fixtures/readings";
import { isInDoubt } from "./meal-item";
import { asSomethingElse, hostOf, isSameFood } from "./spots";

const { items } = after(...riceAndPeas).meal;
const spotAt = (foodId, x, y) =>
  seen(foodId, 30, { anchor: [x, y], outlines: [square(x - 0.1, y - 0.1, 0.2)] });
const added = (spot, food, hostId) => ({ type: "spot-added", itemId: "s", spot, food, hostId });

test("a spot belongs to the food around it, and to none on bare plate", () => {
  expect(hostOf(spotAt("peas", 0.3, 0.3), items)?.id).toBe("p/0");
  expect(hostOf(spotAt("rice", 0.8, 0.8), items)).toBeUndefined();
});

test("a tap just outside a food's outline is still that food, but its neighbour is not", () => {
  expect(hostOf(spotAt("rice", 0.55, 0.3), items)?.id).toBe("p/0");
  expect(hostOf(spotAt("peas", 0.55, 0.3), items)).toBeUndefined();
});

test("a spot added inside a food takes its share of the area out of that food", () => {
  const state = after(...riceAndPeas, added(spotAt("peas", 0.3, 0.3), peas, "p/0"));
  expect(amounts(state)).toEqual([
    ["rice", 150],
    ["peas", 50],
    ["peas", 30],
  ]);
  expect(hostOf(spotAt("peas", 0.3, 0.3), state.meal.items)?.id).toBe("s");
});

test("a spot takes nothing from a weight that the user gave, and follows the plate", () => {
  const spot = added(spotAt("peas", 0.3, 0.3), peas, "p/0");
  expect(amounts(after(...riceAndPeas, weighed("p/0", 180), sized(50), spot))).toEqual([
    ["rice", 180],
    ["peas", 200],
    ["peas", 120],
  ]);
});

test("undoing a spot gives its share back", () => {
  const undone = { type: "spot-undone", itemId: "s", host: items[0] };
  const state = after(...riceAndPeas, added(spotAt("peas", 0.3, 0.3), peas, "p/0"), undone);
  expect(state).toEqual(after(...riceAndPeas));
});

test("a name that the user has corrected is not offered back to them", () => {
  const [corrected] = after(...riceAndPeas, named("p/0", couscous)).meal.items;
  expect(isSameFood(spotAt("rice", 0.3, 0.3), corrected)).toBe(true);
});

test("another food at a listed spot is added as a question", () => {
  const other = asSomethingElse(spotAt("rice", 0.3, 0.3), items[0]);
  expect(other.foodId).toBe("couscous");
  expect(isInDoubt(after(...riceAndPeas, added(other, couscous, "p/0")).meal.items[2])).toBe(true);
});
