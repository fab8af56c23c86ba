import { type Grams, grams } from "../nutrition/units";
import type { Knowledge } from "./knowledge";
import type { FoodFacts } from "./memory";
import type { Scale } from "./scale";
import { clamp, sum } from "./vectors";

/** What the photo shows of one food's amount. */
export interface Extent {
  /** Its share of the photo. */
  readonly coverage: number;
  /** Its share of all the food in the photo. */
  readonly share: number;
  /** A factor on its weight, from how it looks. */
  readonly heft: number;
  readonly scale?: Scale;
}

/** The area, in square centimetres, at which a shape's depth is stated. */
const USUAL_HEAP = 80;
/** A bowl hides its depth, so its surface earns only this share of a plate's trust. */
const CONTAINED_TRUST = 0.45;
/** A habit counts as if this many earlier portions had matched the estimate. */
const HABIT_INERTIA = 1.5;

/** A tilted camera sees a heap's top foreshortened, and its side as well. */
function footprint(visible: number, depth: number, squash: number): number {
  const side = depth * Math.sqrt(1 - squash * squash);
  const width = (Math.sqrt(side * side + 4 * squash * visible) - side) / (2 * squash);
  return width * width;
}

function habitOf(foodId: string, { memory }: Knowledge): number | undefined {
  const ratios = memory.portions?.[foodId];
  return ratios?.length ? habitFrom(ratios) : undefined;
}

/** The factor that a user's past portions, each over its estimate, put on the next estimate. */
export function habitFrom(ratios: readonly number[]): number {
  const logs = ratios.map((ratio) => Math.log(clamp(ratio, 0.25, 4)));
  return Math.exp(sum(logs) / (logs.length + HABIT_INERTIA));
}

/** No finer than a photo can tell: whole grams, and fives from 50 g. */
export function roundedGrams(amount: number): Grams {
  const step = amount < 50 ? 1 : 5;
  return grams(Math.max(1, Math.round(amount / step) * step));
}

/** Area, to volume, to grams, blended with the usual portion by how far the plate can be trusted. */
export function weigh(
  food: FoodFacts,
  { coverage, share, heft, scale }: Extent,
  knowledge: Knowledge,
) {
  const { trust, heaping, gain, gains } = knowledge.calibration;
  const habit = habitOf(food.id, knowledge);
  // A food that takes up a third of the meal or more is a full helping; less is a smaller one.
  const usual = food.usualGrams * Math.min(1, 3 * share) ** 0.7;
  if (!scale) return { amount: usual * (habit ?? 1), scaling: 0, habit };

  const shape = knowledge.shapeOf(food.id);
  const area = footprint(coverage * scale.photoCm2, shape.depth, scale.squash);
  const correction = Math.exp(gain + (gains[shape.name] ?? 0));
  const depth = shape.depth * correction * (area / USUAL_HEAP) ** heaping;
  const measured = area * depth * shape.density;
  const weight = trust * scale.sureness * (shape.contained ? CONTAINED_TRUST : 1);
  return {
    amount: measured ** weight * usual ** (1 - weight) * heft * (habit ?? 1),
    scaling: 2 * (1 + heaping) * weight,
    habit,
  };
}

/** What a food read on a plate of one width weighs, once the plate is known to have another. */
export function onPlateOf(amount: Grams, scaling: number, fromCm: number, toCm: number): Grams {
  return grams(amount * (toCm / fromCm) ** scaling);
}
