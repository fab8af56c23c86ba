import { expect, test } from "vitest";
import { readCataloguePart } from "../../../lib/foods/load-catalogue";
import { parseEntries } from "./entry";
import { everydayFoods, readEntries } from "./layer";

const rows = [
  { id: "sr:1", per100g: { kcal: 140, water: 76, vitaminD: 2, iron: 2 } },
  { id: "sr:2", per100g: { kcal: 900, water: 0, vitaminD: 0 } },
  { id: "fndds:oil-nfs", per100g: { kcal: 880, vitaminE: 17 } },
];

const entry = (id, source, flags = "") =>
  `${id} | A | B | C | D\n  100 | cup 240 | ${source} | ${flags}\n`;
const pantry = entry("egg", "sr:1", "eggs raw") + entry("oil", "sr:2");
const make = (text) =>
  everydayFoods(parseEntries(pantry + text, "test.txt", "dishes"), rows).at(-1);

test("cooking loss concentrates a dish, whose ingredients are weighed before it", () => {
  const omelette = make(entry("omelette", "egg 180, oil 20; loses 20%"));
  expect(omelette.per100g).toMatchObject({ kcal: 270, water: 60.5 });
  expect(omelette.ingredients).toEqual([
    { foodId: "egg", grams: 113 },
    { foodId: "oil", grams: 12.5 },
  ]);
});

test("a dish lacks a nutrient that a main ingredient lacks, but not one that a trace lacks", () => {
  expect(make(entry("dish", "egg 95, oil 5")).per100g).not.toHaveProperty("iron");
  expect(make(entry("dish", "egg 99, oil 1")).per100g.iron).toBe(1.98);
});

test("a dish inherits allergens and diets, and is raw only if it is not cooked", () => {
  const facts = { allergens: ["eggs"], diets: ["vegetarian", "pescatarian"] };
  expect(make(entry("dish", "egg 9, oil 1"))).toMatchObject({ ...facts, cautions: ["raw"] });
  expect(make(entry("dish", "egg 9, oil 1; loses 5%"))).toMatchObject({ ...facts, cautions: [] });
});

test("one ingredient of unknown allergens makes the dish's unknown", () => {
  const dish = make(entry("mix", "sr:2", "varies") + entry("dish", "egg 9, mix 1"));
  expect([dish.allergens, dish.diets]).toEqual([undefined, undefined]);
});

test("a second USDA row only fills the gaps of the first", () => {
  expect(make(entry("fat", "sr:2 + fndds:Oil, NFS")).per100g).toMatchObject({
    kcal: 900,
    vitaminE: 17,
  });
});

test.each([
  [entry("dish", "sr:9"), 'USDA has no "sr:9"'],
  [entry("dish", "flour 10"), 'there is no ingredient "flour"'],
  [entry("dish", "dish 10"), "it is an ingredient of itself"],
  [entry("dish", "oil 10; loses 10%"), "it loses more water"],
  [entry("dish", "egg ten"), '"egg ten" is not an ingredient'],
  [entry("dish", "sr:1", "egs"), '"egs" is not one of the flags'],
  [entry("egg", "sr:1"), '"egg" is already at test.txt:1'],
  [entry("Dish", "sr:1"), '"Dish" is not a kebab-case id'],
  ["dish | A | B | C\n  100 | cup 240 | sr:1", "it needs a name in each"],
  ["dish | A | B | C | D\n  100 | heap 240 | sr:1", '"heap 240" is not a known unit'],
  ["dish | A | B | C | D", "a food is a line of names followed"],
])("a faulty entry is refused with its line and cause (%#)", (text, cause) => {
  expect(() => make(text)).toThrow(`test.txt:5: ${cause}`);
});

test("the committed everyday file is what its sources give: run `npm run catalogue` if not", async () => {
  const rebuilt = everydayFoods(readEntries(), await readCataloguePart("usda"));
  expect(await readCataloguePart("everyday")).toEqual(rebuilt);
});
