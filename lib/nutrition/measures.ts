import type { Bounds } from "./typed-number";

export const SYSTEMS = ["metric", "imperial"] as const;
export const ENERGY_UNITS = ["kcal", "kJ"] as const;

export type System = (typeof SYSTEMS)[number];

export interface UnitChoices {
  readonly food: System;
  readonly body: System;
  readonly water: System;
  readonly energy: (typeof ENERGY_UNITS)[number];
}

/** Stored in grams, kilograms, millilitres and kilocalories; a plate's length in centimetres. */
export type Quantity = keyof UnitChoices | "length";

export const KJ_PER_KCAL = 4.184;
export const GRAMS_PER_OUNCE = 28.349523125;
export const KG_PER_POUND = 0.45359237;
/** The US fluid ounce. */
export const ML_PER_FLUID_OUNCE = 29.5735295625;
const CM_PER_INCH = 2.54;
export const INCHES_PER_FOOT = 12;

/** `size` is in the stored unit; `decimals` is how finely the unit is written. */
const UNITS = {
  g: { size: 1, decimals: 1 },
  oz: { size: GRAMS_PER_OUNCE, decimals: 2 },
  kg: { size: 1, decimals: 1 },
  lb: { size: KG_PER_POUND, decimals: 1 },
  ml: { size: 1, decimals: 0 },
  flOz: { size: ML_PER_FLUID_OUNCE, decimals: 1 },
  cm: { size: 1, decimals: 1 },
  in: { size: CM_PER_INCH, decimals: 1 },
  kcal: { size: 1, decimals: 0 },
  kJ: { size: 1 / KJ_PER_KCAL, decimals: 0 },
} as const;

export type Unit = keyof typeof UNITS;

const SYSTEM_UNITS = {
  food: { metric: "g", imperial: "oz" },
  body: { metric: "kg", imperial: "lb" },
  water: { metric: "ml", imperial: "flOz" },
} as const;

export function unitFor(quantity: Quantity, choices: UnitChoices): Unit {
  if (quantity === "length") return choices.food === "imperial" ? "in" : "cm";
  return quantity === "energy" ? choices.energy : SYSTEM_UNITS[quantity][choices[quantity]];
}

/** A stored amount in `unit`, rounded as it is written. Never store what comes of this. */
export function toShown(stored: number, unit: Unit): number {
  const { size, decimals } = UNITS[unit];
  const steps = 10 ** decimals;
  const rounded = Math.round((stored / size) * steps) / steps;
  // A pinch of salt is a small weight, not "0 oz".
  if (rounded === 0 && stored > 0 && (unit === "oz" || unit === "g")) return 1 / steps;
  // Adding zero turns -0, which Intl writes with its sign, into 0.
  return rounded + 0;
}

export function toStored(shown: number, unit: Unit): number {
  return shown * UNITS[unit].size;
}

/** Rounded like any amount, so that a stored amount within bounds is also shown within them. */
export function shownBounds({ min, max }: Bounds, unit: Unit): Bounds {
  return { min: toShown(min, unit), max: toShown(max, unit) };
}

export interface FeetAndInches {
  readonly feet: number;
  readonly inches: number;
}

/** To the half inch. Rounding comes first, so that there is no "5 ft 12 in". */
export function toFeetAndInches(cm: number): FeetAndInches {
  const inches = Math.round((cm / CM_PER_INCH) * 2) / 2;
  return { feet: Math.floor(inches / INCHES_PER_FOOT), inches: inches % INCHES_PER_FOOT };
}

export function toCentimetres({ feet, inches }: FeetAndInches): number {
  return (feet * INCHES_PER_FOOT + inches) * CM_PER_INCH;
}
