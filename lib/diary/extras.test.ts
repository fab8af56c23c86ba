import { expect, test } from "vitest";
import { item } from "@/tests/fixtures/diary";
import { loadCatalogue } from "../foods/load-catalogue";
import { EXTRAS, extrasFor, spoonOf, withSpoon } from "./extras";

const catalogue = await loadCatalogue({ usda: false });

test.each([
  ["dressing", ["green-salad"]],
  ["butter", ["white-bread"]],
  ["sugar", ["coffee"]],
  ["oil", ["chicken-breast", "broccoli", "white-rice"]],
])("%s comes first for %s", (first, ids) => {
  expect(extrasFor(ids.map((id) => item(catalogue.get(id))))[0]).toBe(first);
});

test.each(Object.keys(EXTRAS))("three taps on %s make one row of three spoons", (name) => {
  const food = catalogue.get(EXTRAS[name].foodId);
  const spoon = spoonOf(name, food);
  const items = ["a", "b", "c"].reduce((list, id) => withSpoon(list, id, food, spoon), []);
  expect(items).toMatchObject([
    { id: "a", grams: expect.closeTo(3 * spoon.grams), portion: spoon },
  ]);
});
