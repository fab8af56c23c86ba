import {
  NUTRIENTS,
  type Nutrient,
  type Nutrients,
  scaleNutrients,
} from "../../nutrition/nutrients";
import { grams } from "../../nutrition/units";
import type { Food, FoodGroup } from "../food";
import { fold } from "../search/words";
import { liquidDensity } from "./liquid-density";

/** A packaged product, as its label gives it. */
export interface Product {
  readonly name: string;
  readonly group: FoodGroup;
  readonly measure: "g" | "ml";
  /** In `measure`. */
  readonly serving: number;
  /** The label's own words for the serving, such as "2 tbsp"; may be empty. */
  readonly servingWords: string;
  /** Per 100 of `measure`. */
  readonly nutrients: Nutrients;
}

type Plain = Omit<Product, "nutrients">;

/** Products by column, since like beside like compresses better. */
export type Shelf = { readonly [Field in keyof Plain]: readonly Plain[Field][] } & {
  readonly nutrients: { readonly [N in Nutrient]?: readonly (number | null)[] };
};

export function shelfOf(products: readonly Product[]): Shelf {
  const column = <Field extends keyof Plain>(field: Field) => products.map((each) => each[field]);
  const known = NUTRIENTS.filter((nutrient) => products.some((p) => nutrient in p.nutrients));
  return {
    name: column("name"),
    group: column("group"),
    measure: column("measure"),
    serving: column("serving"),
    servingWords: column("servingWords"),
    nutrients: Object.fromEntries(
      known.map((nutrient) => [nutrient, products.map((each) => each.nutrients[nutrient] ?? null)]),
    ),
  };
}

export function foodOnShelf(shelf: Shelf, place: number): Food {
  const name = shelf.name[place] ?? "";
  const given: Nutrients = Object.fromEntries(
    NUTRIENTS.flatMap((nutrient) => {
      const amount = shelf.nutrients[nutrient]?.[place];
      return typeof amount === "number" ? [[nutrient, amount]] : [];
    }),
  );
  const density = shelf.measure[place] === "ml" ? liquidDensity(given) : undefined;
  // One density for both, so that a serving has exactly the figures on its label.
  const usualGrams = grams(Number(((shelf.serving[place] ?? 100) * (density ?? 1)).toFixed(2)));
  const detail = shelf.servingWords[place];
  return {
    id: packagedId(name),
    names: { en: name },
    group: shelf.group[place] ?? "other",
    per100g: scaleNutrients(given, 1 / (density ?? 1)),
    portions: [{ unit: "serving", grams: usualGrams, ...(detail && { detail }) }],
    usualGrams,
    ...(density && { density }),
  };
}

/** From the name, which outlasts a rebuild. The source has no ids and no barcodes. */
export function packagedId(name: string): string {
  return `packaged:${(fold(name).match(/[\p{L}\p{N}%]+/gu) ?? []).join("-")}`;
}
