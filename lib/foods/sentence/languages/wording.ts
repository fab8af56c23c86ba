import type { MEASURES, Size, UNITS } from "../measures";

export type MealName = "breakfast" | "lunch" | "dinner" | "snacks";

/** The part that a word plays when it is neither a food nor an amount. */
export type Role =
  /** Between two foods. */
  | "and"
  | "with"
  | "or"
  | "without"
  /** Says nothing about the food: "I had", "fresh". */
  | "filler"
  /** May change the figures, so the plain food is only a guess: "fried". */
  | "prepared"
  | "raw"
  | "unsweetened"
  /** Between an amount and its food. */
  | "of"
  | "times"
  | "apiece"
  | "point"
  | "to";

/** How one language says things. In each string, "|" separates the ways. */
export interface Wording {
  /** Zero upwards. */
  readonly counting: readonly string[];
  readonly numbers: Readonly<Record<number, string>>;
  /** Numbers that multiply the one before: hundred, dozen. */
  readonly multipliers: Readonly<Record<number, string>>;
  /** By denominator. */
  readonly fractions: Readonly<Record<number, string>>;
  readonly units: { readonly [U in keyof typeof UNITS]?: string };
  readonly measures: { readonly [M in keyof typeof MEASURES]?: string };
  readonly sizes: Readonly<Record<Size, string>>;
  readonly meals: Readonly<Record<MealName, string>>;
  readonly roles: { readonly [R in Role]?: string };
}
