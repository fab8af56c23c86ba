import fc from "fast-check";
import { expect, test } from "vitest";
import { examplesIn, written } from "@/tests/sentences/examples";
import { foodName } from "../food";
import { loadCatalogue, readCataloguePart } from "../load-catalogue";
import { LONGEST_SENTENCE, PLAUSIBLE } from "./sentence";

const catalogue = await loadCatalogue();
const read = (text, locale = "en", own = []) => catalogue.readSentence(text, { locale, own });
read("builds the index of names, outside any test's time limit");

const ownFood = (name, rest) => ({
  id: `own:${name}`,
  names: { en: name },
  group: "other",
  per100g: { kcal: 200 },
  portions: [{ unit: "serving", grams: 60 }],
  usualGrams: 60,
  ...rest,
});

test.each(examplesIn("examples.txt"))("$locale: $text", ({ locale, text, expected }) => {
  expect(written(read(text, locale), expected)).toBe(expected);
});

test.each(["en", "fr", "es", "zh"])(
  "every everyday food is read back from its own name in %s",
  async (locale) => {
    const foods = await readCataloguePart("everyday");
    const misread = foods
      .map((food) => foodName(food, locale))
      .filter((name) => {
        const { foods: rows, unmatched } = read(`100 g ${name}`, locale);
        const names = rows.map((row) => `${row.grams} ${foodName(row.food, locale)}`);
        return unmatched.length > 0 || names.join() !== `100 ${name}`;
      });
    expect(misread).toEqual([]);
  },
  60_000,
);

test.each(["en", "fr", "es", "zh"])("a decimal comma and point read alike in %s", (locale) => {
  for (const figure of ["70,5", "70.5"]) {
    expect(read(`${figure} g pizza`, locale).foods).toMatchObject([{ grams: 70.5 }]);
  }
});

test("a part not understood comes back as it was typed, with the reason", () => {
  const { foods, unmatched } = read(
    "I had Zörb crunch for lunch, 90 kg of rice, 1 cup brie, a pear",
  );
  expect(foods).toMatchObject([{ words: "a pear", food: { id: "pear" } }]);
  expect(unmatched).toMatchObject([
    { words: "Zörb crunch", reason: "unknown" },
    { words: "90 kg of rice", reason: "implausible", food: { id: "white-rice" } },
    { words: "1 cup brie", reason: "no-weight", food: { id: "brie" } },
  ]);
});

test("millilitres become grams through the density, and never without one", () => {
  const own = [ownFood("walnut oil", { density: 0.92 }), ownFood("mystery syrup")];
  const { foods, unmatched } = read("100 ml walnut oil, 100 ml mystery syrup", "en", own);
  expect(foods).toMatchObject([{ grams: 92 }]);
  expect(unmatched).toMatchObject([{ reason: "no-weight" }]);
});

test("the user's own food wins its name, and is counted in servings", () => {
  const own = [ownFood("Granola"), ownFood("Mum's rice and peas")];
  expect(read("5 granola and mum's rice and peas", "en", own).foods).toMatchObject([
    { food: { id: "own:Granola" }, grams: 300 },
    { food: { id: "own:Mum's rice and peas" }, grams: 60 },
  ]);
});

test("a stand-in for the food named is marked as a guess, and a missing amount as usual", () => {
  expect(read("a pear tart, 2 banannas, rice").foods).toMatchObject([
    { guessed: true },
    { guessed: true, usual: false },
    { guessed: false, usual: true },
  ]);
});

test("what was left out is listed, and the meal is noted only if one is named", () => {
  expect(read("tea without sugar for breakfast")).toMatchObject({
    leftOut: ["without sugar"],
    meal: "breakfast",
  });
  expect(read("tea for breakfast, soup for lunch").meal).toBeUndefined();
  expect(read("tea and a zorb for dinner").meal).toBe("dinner");
  expect(read("a breakfast burrito").meal).toBeUndefined();
});

test("a text past the limit is refused with both lengths", () => {
  expect(() => read("x".repeat(LONGEST_SENTENCE + 1))).toThrow(/1001 characters.*limit is 1000/);
});

test("any jumble of words gives plausible weights, and is never answered with silence", () => {
  const word = fc.constantFrom(
    ..."2|1/0|0,5|-3|½|half|a|and|,|without|egg|milk|cup|kg|of|x|半|两|个|米饭|de|y|medio|🍕|(".split(
      "|",
    ),
  );
  const text = fc.array(fc.oneof(word, word, fc.string({ unit: "grapheme" })), { maxLength: 9 });
  fc.assert(
    fc.property(text, (words) => {
      const { foods, unmatched } = read(words.join(" "));
      expect(foods.length + unmatched.length > 0).toBe(words.join("").trim() !== "");
      for (const { grams } of foods) {
        expect(grams).toBeGreaterThanOrEqual(PLAUSIBLE.leastGrams);
        expect(grams).toBeLessThanOrEqual(PLAUSIBLE.mostGrams);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
}, 60_000);
