import { readFileSync } from "node:fs";
import { createTranslator } from "next-intl";
import { describe, expect, test } from "vitest";
import { NUTRIENTS } from "../nutrition/nutrients";
import { ALLERGENS, CAUTIONS, DIETS } from "./dietary";
import { FOOD_GROUPS, FOOD_LOCALES } from "./food";
import { readCataloguePart } from "./load-catalogue";
import { PORTION_UNITS } from "./portion";

const everyday = await readCataloguePart("everyday");
const usda = await readCataloguePart("usda");
const byId = new Map([...everyday, ...usda].map((food) => [food.id, food]));
const idsWhere = (foods, isFaulty) => foods.filter(isFaulty).map((food) => food.id);

describe("the shipped catalogue", () => {
  test("holds over 12,000 USDA foods and 800 everyday ones, each with its own id", () => {
    expect(usda.length).toBeGreaterThan(12_000);
    expect(everyday.length).toBeGreaterThan(800);
    expect(byId.size).toBe(usda.length + everyday.length);
  });

  test("gives every food a possible energy and macros", () => {
    const impossible = ({ per100g: { kcal, protein, carbs, fat } }) =>
      !(kcal <= 902 && protein + carbs + fat <= 105);
    expect(idsWhere([...byId.values()], impossible)).toEqual([]);
  });

  test("gives every food a portion", () => {
    expect(idsWhere([...byId.values()], (food) => food.portions.length === 0)).toEqual([]);
  });

  test("reads each Standard Reference column as the right nutrient", () => {
    expect(byId.get("sr:01001").per100g).toMatchObject({
      kcal: 717,
      fat: 81.11,
      saturatedFat: 51.368,
      cholesterol: 215,
      sodium: 643,
      vitaminA: 684,
      vitaminE: 2.32,
      vitaminK: 7,
    });
    expect(byId.get("sr:09040").per100g).toMatchObject({
      sugars: 12.23,
      fibre: 2.6,
      potassium: 358,
      vitaminC: 8.7,
      vitaminB6: 0.367,
      folate: 20,
    });
    // In micrograms; the next column has it as 526 IU.
    expect(byId.get("sr:15237").per100g.vitaminD).toBe(13.1);
  });

  test("leaves absent what USDA does not say", () => {
    expect(byId.get("sr:09523").per100g).not.toHaveProperty("fibre");
    expect(idsWhere(usda, (food) => food.allergens || food.diets)).toEqual([]);
  });

  test("takes densities from volume portions", () => {
    expect(byId.get("sr:01077").density).toBeCloseTo(1.03, 2);
    expect(byId.get("olive-oil").density).toBeCloseTo(0.91, 2);
  });
});

describe("an everyday food", () => {
  test.each(FOOD_LOCALES)("has a name in %s that no other has", (locale) => {
    const names = everyday.map((food) => food.names[locale].toLowerCase());
    expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
  });

  test("has a usual portion that an adult could eat", () => {
    const tooMuch = (food) =>
      food.usualGrams > 750 || food.usualGrams * food.per100g.kcal > 100_000;
    expect(idsWhere(everyday, tooMuch)).toEqual([]);
  });

  test("under its plain name is the food as eaten", () => {
    const kcal = (id) => byId.get(id).per100g.kcal;
    expect(kcal("white-rice")).toBeLessThan(kcal("dry-rice") / 2);
    expect(kcal("pasta")).toBeLessThan(kcal("dry-pasta") / 2);
    expect(kcal("milk")).toBeLessThan(70);
    expect(kcal("coffee")).toBeLessThan(5);
  });

  test("that is a dish holds the energy, allergens and diets of its ingredients", () => {
    for (const dish of everyday.filter((food) => food.ingredients)) {
      const parts = dish.ingredients.map(({ foodId, grams }) => ({ ...byId.get(foodId), grams }));
      const kcal = parts.reduce((sum, part) => sum + part.per100g.kcal * part.grams, 0);
      expect(kcal / (dish.per100g.kcal * dish.usualGrams), dish.id).toBeCloseTo(1, 1);
      for (const part of parts) {
        expect(dish.allergens, dish.id).toEqual(expect.arrayContaining(part.allergens));
        expect(part.diets, dish.id).toEqual(expect.arrayContaining(dish.diets));
      }
    }
  });

  test.each([
    ["dairy", "milk"],
    ["eggs", "eggs"],
  ])("in the %s group declares %s", (group, allergen) => {
    const silent = (food) => food.group === group && !food.allergens.includes(allergen);
    expect(idsWhere(everyday, silent)).toEqual([]);
  });

  test("that is meat or seafood is never vegetarian, and seafood declares an allergen", () => {
    const wrong = ({ group, diets, allergens }) =>
      (group === "meat" && diets.length > 0) ||
      (group === "seafood" &&
        (diets.includes("vegetarian") ||
          !allergens.some((each) => ["fish", "crustaceans", "molluscs"].includes(each))));
    expect(idsWhere(everyday, wrong)).toEqual([]);
  });

  test("in which USDA finds more than a trace of cholesterol is never vegan", () => {
    const wrong = (food) => food.diets?.includes("vegan") && food.per100g.cholesterol > 3;
    expect(idsWhere(everyday, wrong)).toEqual([]);
  });
});

test.each(FOOD_LOCALES)("every unit, nutrient, group and allergen has a name in %s", (locale) => {
  const file = new URL(`../../messages/${locale}/foods.json`, import.meta.url);
  const messages = JSON.parse(readFileSync(file, "utf8"));
  const lists = {
    units: PORTION_UNITS,
    portions: PORTION_UNITS,
    nutrients: NUTRIENTS,
    groups: FOOD_GROUPS,
    allergens: ALLERGENS,
    diets: DIETS,
    cautions: CAUTIONS,
  };
  for (const [list, keys] of Object.entries(lists)) {
    expect(Object.keys(messages[list])).toEqual(keys);
  }
  const translate = createTranslator({ locale, messages });
  for (const unit of PORTION_UNITS) {
    expect(translate(`portions.${unit}`, { count: 2.5 })).toMatch(/^2[.,]5 \S/);
  }
});
