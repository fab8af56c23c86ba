import { expect, test } from "vitest";
import { item, meal } from "@/tests/fixtures/diary";
import { loadCatalogue } from "../foods/load-catalogue";
import { habitsIn } from "./habits";
import { sentenceRows } from "./sentence-rows";

const catalogue = await loadCatalogue({ usda: false });
const rowsOf = (text, corrections = {}, habits = undefined) =>
  sentenceRows(catalogue.readSentence(text, { locale: "en" }), corrections, habits);
const amounts = ({ rows }) => rows.map(({ item }) => `${item.food.id} ${item.grams}`);

test("a correction outlasts typing elsewhere, and goes when its own words change", () => {
  const [egg, second] = rowsOf("2 eggs, 2 eggs").rows.map((row) => row.item);
  const corrections = { [egg.id]: { ...egg, grams: 120 }, [second.id]: "removed" };
  expect(amounts(rowsOf("a pear, 2 eggs, 2 eggs", corrections))).toEqual([
    "pear 178",
    "boiled-egg 120",
  ]);
  expect(amounts(rowsOf("3 eggs", corrections))).toEqual(["boiled-egg 150"]);
});

test("a part not understood stays until it is given a food", () => {
  const { leftovers } = rowsOf("a pear and zorbs");
  expect(leftovers).toMatchObject([{ words: "zorbs" }]);
  const settled = rowsOf("a pear and zorbs", {
    [leftovers[0].key]: item(catalogue.get("peas"), 80),
  });
  expect([amounts(settled), settled.leftovers]).toEqual([["pear 178", "peas 80"], []]);
});

test("the last amount fills in only where none is said, and is never multiplied", () => {
  const eggs = item(catalogue.get("boiled-egg"), 150, { amountFrom: "user" });
  const habits = habitsIn([meal("m", "2026-05-01", [eggs])]);
  expect(amounts(rowsOf("eggs, 2 eggs", {}, habits))).toEqual(["boiled-egg 150", "boiled-egg 100"]);
});
