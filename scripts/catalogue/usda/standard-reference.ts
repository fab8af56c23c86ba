import Papa from "papaparse";
import type { Food, FoodGroup } from "../../../lib/foods/food";
import type { Portion } from "../../../lib/foods/portion";
import type { Nutrient } from "../../../lib/nutrition/nutrients";
import { grams } from "../../../lib/nutrition/units";
import { nutrientsFrom } from "../figures";
import { densityOf } from "../portions";
import { parseMeasure } from "./measure";

/** Columns of ABBREV.txt, which has no header. */
const COLUMNS: Record<Nutrient, number> = {
  water: 2,
  kcal: 3,
  protein: 4,
  fat: 5,
  carbs: 7,
  fibre: 8,
  sugars: 9,
  calcium: 10,
  iron: 11,
  magnesium: 12,
  phosphorus: 13,
  potassium: 14,
  sodium: 15,
  zinc: 16,
  copper: 17,
  manganese: 18,
  selenium: 19,
  vitaminC: 20,
  thiamin: 21,
  riboflavin: 22,
  niacin: 23,
  pantothenicAcid: 24,
  vitaminB6: 25,
  folate: 26,
  choline: 30,
  vitaminB12: 31,
  vitaminA: 33,
  vitaminE: 40,
  vitaminD: 41,
  vitaminK: 43,
  saturatedFat: 44,
  monounsaturatedFat: 45,
  polyunsaturatedFat: 46,
  cholesterol: 47,
};

/** Each holds a weight, and the next column the measure that weighs it. */
const MEASURE_COLUMNS = [48, 50];

const GROUPS: Record<string, FoodGroup> = {
  "0100": "dairy",
  "0200": "condiments",
  "0300": "other",
  "0400": "fats",
  "0500": "meat",
  "0600": "soups",
  "0700": "meat",
  "0800": "grains",
  "0900": "fruit",
  "1000": "meat",
  "1100": "vegetables",
  "1200": "nuts",
  "1300": "meat",
  "1400": "drinks",
  "1500": "seafood",
  "1600": "legumes",
  "1700": "meat",
  "1800": "bread",
  "1900": "desserts",
  "2000": "grains",
  "2100": "dishes",
  "2200": "dishes",
  "2500": "snacks",
  "3500": "other",
  "3600": "dishes",
};

/** Where one of USDA's groups spans several of ours, the name decides. */
const REGROUPED: readonly [from: FoodGroup, name: RegExp, to: FoodGroup][] = [
  ["dairy", /^Eggs?\b(?!nog)/, "eggs"],
  ["dairy", /^Butter\b/, "fats"],
  ["soups", /\b(sauce|gravy|dip|salsa)\b/i, "condiments"],
  ["bread", /\b(cakes?|cheesecake|cookies?|pie|doughnuts|pastry|pastries)\b/i, "desserts"],
  ["bread", /^Crackers/, "snacks"],
  ["fruit", /^[^,]*\b(juice|nectar)\b/i, "drinks"],
];

/** A measure past these is a whole roast or a bag of flour, not a helping. */
const LARGEST_HELPING = { grams: 500, kcal: 700 };

/** For the few foods that USDA gives no measure of. */
const OUNCE: Portion = { unit: "ounce", grams: grams(28.35) };

export function standardReferenceFoods(tables: { descriptions: string; nutrients: string }) {
  const descriptions = new Map(rowsOf(tables.descriptions).map((row) => [row[0], row]));
  return rowsOf(tables.nutrients)
    .map((row) => foodFrom(row, descriptions.get(row[0]) ?? []))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

function rowsOf(table: string): string[][] {
  const { data } = Papa.parse<string[]>(table, { delimiter: "^", quoteChar: "~" });
  // The files end in a blank line or a DOS end-of-file mark.
  return data.filter((row) => row.length > 1);
}

function foodFrom(row: readonly string[], [number, groupCode, name]: readonly string[]): Food {
  const group = GROUPS[groupCode ?? ""];
  if (!name || !group) throw new Error(`Standard Reference food ${row[0]} has no name or group.`);
  const per100g = nutrientsFrom((nutrient) => row[COLUMNS[nutrient]]);
  const measures = MEASURE_COLUMNS.flatMap((column) => {
    const stated = Number(row[column]);
    const portion = parseMeasure(row[column + 1] ?? "", stated);
    return portion ? [{ portion, stated }] : [];
  });
  const portions = measures
    .map(({ portion }) => portion)
    // "1 oz" and "3 oz" are the same unit.
    .filter((portion, at, all) => {
      const first = all.findIndex((o) => o.unit === portion.unit && o.detail === portion.detail);
      return first === at;
    });
  const kcalPerGram = (per100g.kcal ?? 0) / 100;
  const [helping] = measures
    .filter(({ stated }) => stated <= LARGEST_HELPING.grams)
    .filter(({ stated }) => stated * kcalPerGram <= LARGEST_HELPING.kcal)
    .filter(({ portion, stated }) => portion.unit !== "fluidOunce" || stated > portion.grams);
  const regrouped = REGROUPED.find(([from, pattern]) => from === group && pattern.test(name));
  return {
    id: `sr:${number}`,
    names: { en: name.replace(/\s+/g, " ").trim() },
    group: regrouped?.[2] ?? group,
    per100g,
    portions: portions.length > 0 ? portions : [OUNCE],
    usualGrams: grams(helping?.stated ?? 100),
    ...densityOf(portions),
  };
}
