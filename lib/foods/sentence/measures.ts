import { MILLILITRES_IN, type PortionUnit } from "../portion";

export type Size = "small" | "medium" | "large";

/** A unit that means the same for every food. An ounce of a drink is a fluid ounce. */
export type Unit = { readonly grams?: number; readonly millilitres?: number };

export const UNITS = {
  milligram: { grams: 0.001 },
  gram: { grams: 1 },
  kilogram: { grams: 1000 },
  ounce: { grams: 28.35, millilitres: MILLILITRES_IN.fluidOunce },
  pound: { grams: 453.6 },
  halfKilo: { grams: 500 },
  liang: { grams: 50 },
  millilitre: { millilitres: 1 },
  centilitre: { millilitres: 10 },
  decilitre: { millilitres: 100 },
  litre: { millilitres: 1000 },
  fluidOunce: { millilitres: MILLILITRES_IN.fluidOunce },
  quart: { millilitres: 946 },
  gallon: { millilitres: 3785 },
} satisfies Record<string, Unit>;

/** A household measure: the food's own portion if it has one of these, else the fallback. */
export interface Measure {
  readonly portions: readonly PortionUnit[];
  readonly otherwise: Unit | "usual" | "one";
}

const measure = (otherwise: Measure["otherwise"], ...portions: PortionUnit[]): Measure => ({
  portions,
  otherwise,
});

export const MEASURES = {
  /** A measure word that only counts, as 个 does. */
  each: measure("one"),
  whole: measure("one", "whole"),
  serving: measure("usual", "serving"),
  plate: measure("usual", "plate", "bowl"),
  piece: measure("usual", "piece", "slice", "wedge", "square", "fillet", "stick", "medium"),
  slice: measure("usual", "slice", "wedge", "leaf", "piece", "square"),
  wedge: measure("usual", "wedge", "slice"),
  fillet: measure("usual", "fillet"),
  stick: measure("one", "stick"),
  square: measure("usual", "square", "piece"),
  leaf: measure({ grams: 2 }, "leaf"),
  clove: measure({ grams: 3 }, "clove"),
  sprig: measure({ grams: 1 }, "sprig"),
  handful: measure({ grams: 30 }, "handful"),
  bite: measure({ grams: 15 }),
  pat: measure({ grams: 10 }, "pat"),
  pinch: measure({ grams: 0.4 }, "pinch"),
  bar: measure("one", "bar"),
  packet: measure("usual", "packet", "pot"),
  pot: measure("usual", "pot", "packet"),
  scoop: measure({ millilitres: 60 }, "scoop"),
  bowl: measure({ millilitres: 300 }, "bowl"),
  ladle: measure({ millilitres: 120 }),
  cup: measure({ millilitres: MILLILITRES_IN.cup }, "cup", "shot"),
  tablespoon: measure({ millilitres: MILLILITRES_IN.tablespoon }, "tablespoon"),
  teaspoon: measure({ millilitres: MILLILITRES_IN.teaspoon }, "teaspoon"),
  glass: measure({ millilitres: 250 }, "glass", "shot", "pot", "medium"),
  mug: measure({ millilitres: 280 }, "mug"),
  shot: measure({ millilitres: 44 }, "shot"),
  pint: measure({ millilitres: 473 }, "pint"),
  can: measure({ millilitres: 330 }, "can"),
  bottle: measure({ millilitres: 500 }, "bottle"),
  splash: measure({ millilitres: 30 }),
  drizzle: measure({ millilitres: 5 }),
} satisfies Record<string, Measure>;
