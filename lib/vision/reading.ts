import type { Grams } from "../nutrition/units";

/** A place in the photo, as fractions of its width and height from the top left. */
export type Point = readonly [x: number, y: number];

/** One name for a food in the photo, and what the food would weigh under that name. */
export interface Guess {
  readonly foodId: string;
  /** The chance, from 0 to 1, that this name is right. */
  readonly confidence: number;
  readonly grams: Grams;
}

export interface SeenFood extends Guess {
  /** The four next-best names, likeliest first. */
  readonly alternatives: readonly Guess[];
  /** Too unsure to assert: the editor asks instead. */
  readonly unsure: boolean;
  /** Closed outlines of the food's region; one food can lie in several heaps. */
  readonly outlines: readonly (readonly Point[])[];
  /** A point well inside the region, for its marker. */
  readonly anchor: Point;
}

export type PhotoHint = "dark" | "blurred";

/** What the pipeline makes of one photo. */
export interface Reading {
  readonly isFood: boolean;
  /** Heaviest first; empty when the photo shows no food. */
  readonly foods: readonly SeenFood[];
  /** Factors on the meal's calories that give the range meant to hold the truth four times in five. */
  readonly range: { readonly low: number; readonly high: number };
  readonly hints: readonly PhotoHint[];
}
