import { expect, test } from "vitest";
import { formatCatalogueFile, parseCatalogueFile } from "./catalogue-file";

const tea = {
  id: "tea",
  names: { en: "Tea", fr: "Thé" },
  group: "drinks",
  usualGrams: 240,
  portions: [
    { unit: "mug", grams: 280 },
    { unit: "cup", grams: 237, detail: "brewed" },
  ],
  per100g: { kcal: 1, fat: 0 },
  allergens: [],
};

test("a food reads back as written, with zero and unknown kept apart", () => {
  expect(parseCatalogueFile(formatCatalogueFile([tea]))).toStrictEqual([tea]);
});

test.each([
  ["half a file", formatCatalogueFile([tea]).slice(0, 500), /cut short/],
  ["a sign-in page", "<!doctype html>", /not JSON/],
  ["a later format", '{"format":2,"nutrients":[],"foods":[]}', /format 1/],
  ["other JSON", "null", /not a food catalogue/],
])("%s is refused with its cause", (_, text, cause) => {
  expect(() => parseCatalogueFile(text)).toThrow(cause);
});
