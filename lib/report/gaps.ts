import type { Food } from "../foods/food";
import type { Portion } from "../foods/portion";
import { NUTRIENTS, type Nutrient, type NutrientTotal, nutrientsIn } from "../nutrition/nutrients";
import { type Grams, grams } from "../nutrition/units";
import { lineFor, type Yardsticks } from "./lines";

/** Below this percentage of its target, a nutrient is low. */
export const LOW_PERCENT = 70;
/** A food that closes less of a gap than this is not worth the advice. */
const LEAST_SHARE = 0.1;
const MOST_USUAL_HELPINGS = 1.5;
const PORTION_COUNTS = [0.5, 1, 1.5, 2, 3, 4];
const FILLERS_A_GAP = 3;
/** Calories that weigh as much, against a food, as closing the whole gap weighs for it. */
const KCAL_WORTH_A_GAP = 1000;
/** Nobody needs help finding these. */
const NEVER_LOW: readonly Nutrient[] = ["kcal", "carbs", "fat", "sodium"];

export interface Gap {
  readonly nutrient: Nutrient;
  readonly missing: number;
  readonly percent: number;
  /** Some food had no figure, so the gap may be smaller, or none. */
  readonly uncertain: boolean;
}

export interface Filler {
  readonly food: Food;
  readonly portion: Portion;
  readonly count: number;
  readonly grams: Grams;
  readonly kcal: number;
  /** Of the gap, up to 1. */
  readonly share: number;
}

/** Sure gaps first, then the widest. A nutrient with no figure at all is unknown, not low. */
export function gapsIn(total: NutrientTotal, yardsticks: Yardsticks): Gap[] {
  return NUTRIENTS.filter((nutrient) => !NEVER_LOW.includes(nutrient))
    .flatMap((nutrient) => {
      const { amount = 0, percent, yardstick, partial } = lineFor(nutrient, total, yardsticks);
      if (!yardstick || percent === undefined || percent >= LOW_PERCENT) return [];
      return { nutrient, missing: yardstick.amount - amount, percent, uncertain: partial };
    })
    .sort((a, b) => Number(a.uncertain) - Number(b.uncertain) || a.percent - b.percent);
}

/** Undefined with no goal. */
export function kcalLeft({ amounts }: NutrientTotal, { goal }: Yardsticks): number | undefined {
  return goal && Math.max(0, goal.kcal - (amounts.kcal ?? 0));
}

/**
 * Alternatives from different food groups, each in a portion that fits the calories left and takes
 * no other nutrient past its upper limit.
 */
export function fillersFor(
  gap: Gap,
  foods: readonly Food[],
  total: NutrientTotal,
  yardsticks: Yardsticks,
): Filler[] {
  const room = kcalLeft(total, yardsticks) ?? Number.POSITIVE_INFINITY;
  const worth = ({ share, kcal }: Filler) => share - kcal / KCAL_WORTH_A_GAP;
  return foods
    .flatMap((food) => {
      const fitting = helpingsOf(food, gap).filter(
        (helping) => helping.kcal <= room && !crossesLimit(helping, total, yardsticks),
      );
      return fitting.find(({ share }) => share === 1) ?? fitting.at(-1) ?? [];
    })
    .filter(({ share }) => share >= LEAST_SHARE)
    .sort((a, b) => worth(b) - worth(a))
    .filter(({ food }, at, all) => all.findIndex((each) => each.food.group === food.group) === at)
    .slice(0, FILLERS_A_GAP);
}

/** Smallest first, in the food's most natural measure. */
function helpingsOf(food: Food, gap: Gap): Filler[] {
  const [portion] = food.portions;
  if (!portion) return [];
  return PORTION_COUNTS.map((count) => {
    const weight = grams(count * portion.grams);
    const { kcal = 0, [gap.nutrient]: amount = 0 } = nutrientsIn(food, weight);
    const share = Math.min(1, amount / gap.missing);
    return { food, portion, count, grams: weight, kcal: Math.round(kcal), share };
  }).filter((helping) => helping.grams <= food.usualGrams * MOST_USUAL_HELPINGS);
}

function crossesLimit(helping: Filler, { amounts }: NutrientTotal, { intakes }: Yardsticks) {
  const added = nutrientsIn(helping.food, helping.grams);
  return NUTRIENTS.some((nutrient) => {
    const limit = intakes[nutrient]?.limit ?? Number.POSITIVE_INFINITY;
    const before = amounts[nutrient] ?? 0;
    const more = added[nutrient] ?? 0;
    // Nearly every food has some sodium: past a limit, only a real addition counts against one.
    return before + more > limit && (before <= limit || more > limit / 20);
  });
}
