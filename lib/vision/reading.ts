import type { Grams } from "../nutrition/units";
import type { Look, PlateLook } from "./memory";
import type { Frame } from "./pixels";

/** A place in the photo, as fractions of its width and height from the top left. */
export type Point = readonly [x: number, y: number];

/** One name for a food in the photo, and what the food would weigh under that name. */
export interface Guess {
  readonly foodId: string;
  /** The chance, from 0 to 1, that this name is right. */
  readonly confidence: number;
  readonly grams: Grams;
  /** The factor that the user's habitual portions put on `grams`; absent where there is none. */
  readonly habit?: number;
}

export interface SeenFood extends Guess {
  /** Four other names, likeliest first. For an unsure food, one may be likelier than its own. */
  readonly alternatives: readonly Guess[];
  /** Too unsure to assert: the editor asks instead. */
  readonly unsure: boolean;
  /** The name comes from what the user taught. */
  readonly learned: boolean;
  /** Closed outlines of the food's region; one food can lie in several heaps. */
  readonly outlines: readonly (readonly Point[])[];
  /** A point well inside the region, for its marker. */
  readonly anchor: Point;
  /** The part of the photo that named it, which is what a lesson keeps. */
  readonly frame: Frame;
  /** Its weight goes with the plate's width to this power; 0 when the portion is only typical. */
  readonly scaling: number;
}

export interface SeenPlate {
  readonly kind: "plate" | "bowl";
  readonly look: PlateLook;
  readonly outline: readonly Point[];
  /** The camera's angle from straight above, in degrees. */
  readonly tilt: number;
  /** The diameter, or a square plate's side, that the weights assume. */
  readonly widthCm: number;
  /** The user's remembered plate that gave the width; absent when it is a common size. */
  readonly plateId?: string;
  /** How far the food reaches across the table and away from the camera, at that width. */
  readonly meal: { readonly widthCm: number; readonly heightCm: number };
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
  /** The part of the photo that was taken for the meal as a whole, food or not. */
  readonly frame: Frame;
  /** Absent when no plate is in view, and the portions are typical ones. */
  readonly plate?: SeenPlate;
  /** What to keep with the saved meal, so that it can be offered again. */
  readonly look?: Look;
  /** A remembered meal that this photo seems to repeat. */
  readonly repeats?: string;
}
