import type { Grams } from "../nutrition/units";

/** Each has a name under `foods.units` in the messages, so a portion reads in any language. */
export const PORTION_UNITS = [
  "serving",
  "piece",
  "small",
  "medium",
  "large",
  "half",
  "whole",
  "slice",
  "wedge",
  "fillet",
  "stick",
  "square",
  "leaf",
  "clove",
  "sprig",
  "handful",
  "scoop",
  "pat",
  "pinch",
  "plate",
  "bowl",
  "cup",
  "tablespoon",
  "teaspoon",
  "glass",
  "mug",
  "shot",
  "pint",
  "can",
  "bottle",
  "pot",
  "packet",
  "bar",
  "ounce",
  "fluidOunce",
] as const;
export type PortionUnit = (typeof PORTION_UNITS)[number];

/** One household measure of a food. */
export interface Portion {
  readonly unit: PortionUnit;
  /** The edible weight of one unit. */
  readonly grams: Grams;
  /** USDA's own English words on the measure, such as "chopped". Everyday foods have none. */
  readonly detail?: string;
}

/** US customary measures, as USDA uses them. */
export const MILLILITRES_IN: { readonly [U in PortionUnit]?: number } = {
  cup: 236.6,
  tablespoon: 14.79,
  teaspoon: 4.93,
  fluidOunce: 29.57,
};
