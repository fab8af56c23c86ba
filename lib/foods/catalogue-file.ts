import { NUTRIENTS, type Nutrient } from "../nutrition/nutrients";
import type { Grams } from "../nutrition/units";
import type { Food } from "./food";

/** Paths under public/, which are also the addresses at which the app serves them. */
export const CATALOGUE_FILES = {
  everyday: "catalogue/everyday.json",
  usda: "catalogue/usda.json",
} as const;
export type CataloguePart = keyof typeof CATALOGUE_FILES;

const FORMAT = 1;

type PackedPortion = [unit: Food["portions"][number]["unit"], grams: Grams, detail?: string];

/** Positional, since repeating every key for 13,000 foods would triple the file. */
type PackedFood = [
  id: string,
  names: Food["names"],
  group: Food["group"],
  usualGrams: Grams,
  portions: PackedPortion[],
  per100g: (number | null)[],
  rest: Omit<Food, "id" | "names" | "group" | "usualGrams" | "portions" | "per100g">,
];

interface CatalogueFile {
  format: number;
  nutrients: Nutrient[];
  foods: PackedFood[];
}

/** One food a line, so that a rebuild's diff shows which foods changed. */
export function formatCatalogueFile(foods: readonly Food[]): string {
  const lines = foods.map((food) => JSON.stringify(pack(food))).join(",\n");
  return `{"format":${FORMAT},"nutrients":${JSON.stringify(NUTRIENTS)},"foods":[\n${lines}\n]}\n`;
}

/** The build validates each food, so reading checks only that this is a whole catalogue file. */
export function parseCatalogueFile(text: string): Food[] {
  let file: Partial<CatalogueFile> | null;
  try {
    file = JSON.parse(text);
  } catch (cause) {
    throw new Error("The food catalogue is cut short or is not JSON.", { cause });
  }
  const { format, nutrients, foods } = file ?? {};
  if (format !== FORMAT || !Array.isArray(nutrients) || !Array.isArray(foods)) {
    throw new Error(`The file is not a food catalogue of format ${FORMAT}.`);
  }
  return foods.map((packed) => unpack(packed, nutrients));
}

function pack({ id, names, group, usualGrams, portions, per100g, ...rest }: Food): PackedFood {
  return [
    id,
    names,
    group,
    usualGrams,
    portions.map(({ unit, grams, detail }) => (detail ? [unit, grams, detail] : [unit, grams])),
    NUTRIENTS.map((nutrient) => per100g[nutrient] ?? null),
    rest,
  ];
}

function unpack(packed: PackedFood, nutrients: readonly Nutrient[]): Food {
  const [id, names, group, usualGrams, portions, amounts, rest] = packed;
  const per100g: Partial<Record<Nutrient, number>> = {};
  nutrients.forEach((nutrient, column) => {
    const amount = amounts[column];
    if (typeof amount === "number") per100g[nutrient] = amount;
  });
  return {
    id,
    names,
    group,
    usualGrams,
    portions: portions.map(([unit, grams, detail]) =>
      detail ? { unit, grams, detail } : { unit, grams },
    ),
    per100g,
    ...rest,
  };
}
