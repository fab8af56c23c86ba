import { MACROS } from "../nutrition/macro-goals";
import type { Nutrient, NutrientTotal } from "../nutrition/nutrients";
import type { ReferenceIntake, ReferenceIntakes } from "../nutrition/reference-intakes";
import type { Goal } from "../store/kinds/goal";

/** What a day's amount of each nutrient is held against. */
export interface Yardsticks {
  readonly goal: Goal | undefined;
  readonly intakes: ReferenceIntakes;
}

export interface Yardstick {
  readonly amount: number;
  readonly kind: "goal" | "reference" | "limit";
}

export interface NutrientLine extends Pick<ReferenceIntake, "limit" | "formLimit"> {
  readonly nutrient: Nutrient;
  /** Undefined when no food gives a figure. */
  readonly amount: number | undefined;
  /** The amount and percentage are lower bounds. */
  readonly partial: boolean;
  readonly yardstick: Yardstick | undefined;
  readonly percent: number | undefined;
  readonly aboveLimit: boolean;
}

const SET_BY_GOAL = ["kcal", ...MACROS] as const;

export function yardstickFor(
  nutrient: Nutrient,
  { goal, intakes }: Yardsticks,
): Yardstick | undefined {
  const own = SET_BY_GOAL.find((each) => each === nutrient);
  if (goal && own) return { amount: goal[own], kind: "goal" };
  const intake = intakes[nutrient];
  // Nearly everyone eats more sodium than they need, so it is never a target to reach.
  if (nutrient === "sodium" && intake?.limit) return { amount: intake.limit, kind: "limit" };
  return intake && { amount: intake.target, kind: "reference" };
}

export function lineFor(nutrient: Nutrient, total: NutrientTotal, of: Yardsticks): NutrientLine {
  const amount = total.amounts[nutrient];
  const yardstick = yardstickFor(nutrient, of);
  const { limit, formLimit } = of.intakes[nutrient] ?? {};
  const known = amount !== undefined;
  return {
    nutrient,
    amount,
    partial: total.partial.includes(nutrient),
    yardstick,
    percent: known && yardstick?.amount ? Math.round((100 * amount) / yardstick.amount) : undefined,
    limit,
    formLimit,
    aboveLimit: known && limit !== undefined && amount > limit,
  };
}
