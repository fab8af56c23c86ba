import Papa from "papaparse";
import { FOOD_GROUPS, type Food } from "../../../lib/foods/food";
import { fold } from "../../../lib/foods/search/words";
import type { Nutrient } from "../../../lib/nutrition/nutrients";
import { nutrientsFrom } from "../figures";
import { densityOf, parsePortions } from "../portions";

export const FOOD_DATA_COLUMNS: Partial<Record<Nutrient, string>> = {
  kcal: "Energy",
  protein: "Protein",
  carbs: "Carbohydrate",
  fat: "Total fat",
  fibre: "Fiber",
  sugars: "Total Sugars",
  saturatedFat: "Fatty acids, total saturated",
  cholesterol: "Cholesterol",
  vitaminA: "Vitamin A, RAE",
  thiamin: "Thiamin",
  riboflavin: "Riboflavin",
  niacin: "Niacin",
  vitaminB6: "Vitamin B-6",
  folate: "Folate, total",
  vitaminB12: "Vitamin B-12",
  choline: "Choline",
  vitaminC: "Vitamin C",
  vitaminD: "Vitamin D (D2 + D3)",
  vitaminE: "Vitamin E",
  vitaminK: "Vitamin K1",
  calcium: "Calcium",
  copper: "Copper",
  iron: "Iron",
  magnesium: "Magnesium",
  phosphorus: "Phosphorus",
  potassium: "Potassium",
  selenium: "Selenium",
  sodium: "Sodium",
  zinc: "Zinc",
};

const ROW_TYPE = "survey_fndds_food";

type Kind = Pick<Food, "group" | "portions" | "usualGrams" | "density">;

/** The package drops USDA's food codes, so a survey food's id is made from its name. */
export function surveyId(name: string): string {
  return `fndds:${(fold(name).match(/[a-z0-9]+/g) ?? []).join("-")}`;
}

/** `kindsTable` gives each of USDA's categories a group and portions, which the rows lack. */
export function surveyFoods(table: string, kindsTable: string): Food[] {
  const kinds = parseKinds(kindsTable);
  // Nearly all of the 66 MB are branded foods, which need not be parsed.
  const lines = table.split("\n").filter((line, at) => at === 0 || line.includes(ROW_TYPE));
  const { data } = Papa.parse<Record<string, string>>(lines.join("\n"), { header: true });
  return data
    .filter((row) => row.data_type === ROW_TYPE)
    .map((row) => {
      const kind = kinds.get(row.food_category ?? "");
      if (!kind) throw new Error(`survey-kinds.txt lacks the category "${row.food_category}".`);
      return {
        id: surveyId(row.foodName ?? ""),
        names: { en: plainName(row.foodName ?? "") },
        per100g: nutrientsFrom((nutrient) => row[FOOD_DATA_COLUMNS[nutrient] ?? ""]),
        ...kind,
      };
    });
}

/** "NFS" and "NS as to" are the survey's shorthand for what a respondent did not specify. */
function plainName(name: string): string {
  return name
    .replace(/,? NFS\b/, "")
    .replace(/\bNS as to ([^,]+)/g, "$1 unspecified")
    .replace(/\s+/g, " ")
    .replace(/[ ,]+$/, "");
}

function parseKinds(table: string): Map<string, Kind> {
  const lines = table.split(/\r?\n/).filter((line) => line !== "" && !line.startsWith("#"));
  return new Map(
    lines.flatMap((line) => {
      const [groupName, measures = "", categories = ""] = line.split(" | ");
      const group = FOOD_GROUPS.find((known) => known === groupName);
      const portions = parsePortions(measures);
      if (!group || !portions[0]) throw new Error(`survey-kinds.txt: cannot read "${line}".`);
      const kind = { group, portions, usualGrams: portions[0].grams, ...densityOf(portions) };
      return categories.split("; ").map((category) => [category, kind] as const);
    }),
  );
}
