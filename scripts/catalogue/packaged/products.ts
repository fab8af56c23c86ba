import Papa from "papaparse";
import { type Product, packagedId } from "../../../lib/foods/packaged/shelf";
import { NUTRIENT_UNITS, NUTRIENTS, type Nutrients } from "../../../lib/nutrition/nutrients";
import { nutrientsFrom, rounded } from "../figures";
import { FOOD_DATA_COLUMNS } from "../usda/survey";
import { groupOf } from "./groups";
import { measureOf } from "./measure";
import { productName, servingWords } from "./names";

export interface Listing extends Product {
  readonly category: string;
  /** How many rows have this name, which is the only sign of how common a product is. */
  readonly namesakes: number;
}

type Row = Readonly<Record<string, string | undefined>>;

const COLUMNS = {
  ...FOOD_DATA_COLUMNS,
  pantothenicAcid: "Pantothenic acid",
  manganese: "Manganese",
};

const MOST_KCAL = 902;
const MOST_MACRO_GRAMS = 105;
/** Per 100 g, well beyond any fortified food. A figure above was entered in the wrong unit. */
const MOST: Nutrients = {
  ...Object.fromEntries(NUTRIENTS.map((n) => [n, NUTRIENT_UNITS[n] === "g" ? 100 : 10_000])),
  cholesterol: 3500,
  sodium: 45_000,
  potassium: 55_000,
  vitaminD: 100,
  vitaminB12: 500,
  ...{ thiamin: 50, riboflavin: 50, niacin: 300, pantothenicAcid: 200, vitaminB6: 50 },
  ...{ vitaminE: 300, iron: 150, zinc: 100, copper: 20, manganese: 100, selenium: 2000 },
};

/** The usable branded rows of FoodData Central, one for each name. */
export function packagedProducts(table: string): Listing[] {
  const byId = new Map<string, Listing[]>();
  Papa.parse<Row>(table, {
    header: true,
    step({ data: row }) {
      const listing = row.data_type === "branded_food" ? listingOf(row) : undefined;
      if (!listing) return;
      const id = packagedId(listing.name);
      byId.set(id, [...(byId.get(id) ?? []), listing]);
    },
  });
  // Most names have no brand, so namesakes cannot be told apart. The middle one stands for all.
  return [...byId.values()].flatMap((all) => {
    const energyOf = ({ nutrients }: Listing) => nutrients.kcal ?? 0;
    const middle = all.sort((a, b) => energyOf(a) - energyOf(b))[all.length >> 1];
    return middle ? { ...middle, namesakes: all.length } : [];
  });
}

function listingOf(row: Row): Listing | undefined {
  const name = productName(row.foodName ?? "");
  const given = nutrientsFrom((nutrient) => row[COLUMNS[nutrient] ?? ""]);
  const serving = rounded(Number(row.portion_gram_weight));
  if (!/\p{L}{2}/u.test(name) || !isPossible(given) || !(serving >= 0.1 && serving <= 5000)) return;

  const category = row.food_category ?? "";
  const size = {
    group: groupOf(category),
    serving,
    servingWords: servingWords(row.portion_unit_name ?? ""),
  };
  const nutrients = Object.fromEntries(
    NUTRIENTS.flatMap((nutrient) => {
      const amount = given[nutrient] ?? Number.NaN;
      // A label has two significant digits at best, so three lose nothing.
      return amount >= 0 && amount <= (MOST[nutrient] ?? 0) ? [[nutrient, rounded(amount, 3)]] : [];
    }),
  );
  return { name, ...size, measure: measureOf(size, category), nutrients, category, namesakes: 1 };
}

function isPossible({ kcal, protein = 0, carbs = 0, fat = 0 }: Nutrients): boolean {
  if (kcal === undefined || !(kcal >= 0 && kcal <= MOST_KCAL)) return false;
  // Sweeteners and fibre may have no energy, but protein and fat always do.
  const tooLean = kcal < (4 * protein + 9 * fat) / 2 - 20;
  return protein + carbs + fat <= MOST_MACRO_GRAMS && !tooLean;
}
