import {
  type CalorieChoices,
  calorieGoal,
  goalWeightOf,
  type Intention,
  lowestGoal,
  type Safeguard,
} from "./calorie-goal";
import { kcalInMacros, type Macros, macroGoals, type Split, scaleMacros } from "./macro-goals";
import type { Body } from "./predicted-expenditure";
import { waterToDrink } from "./reference-intakes";

/** What the user decided. Whatever is absent follows from the profile. */
export interface GoalChoices extends CalorieChoices {
  readonly split?: Split;
  /** Macros set by hand. Their energy is then the calorie goal, so the two never disagree. */
  readonly grams?: Macros;
  readonly waterMl?: number;
}

/** Laid over earlier choices, this takes back any figures set by hand. */
export const FROM_PROFILE: GoalChoices = { kcal: undefined, grams: undefined };

export interface DailyGoal extends Macros {
  readonly kcal: number;
  readonly waterMl: number;
  readonly goalWeightKg?: number;
  readonly safeguard?: Safeguard;
  readonly chosen: GoalChoices;
}

/** Undefined when there is neither a profile nor a figure set by hand. */
export function dailyGoal(
  body: (Body & Intention) | undefined,
  chosen: GoalChoices,
): DailyGoal | undefined {
  const byHand = chosen.grams ? Math.round(kcalInMacros(chosen.grams)) : chosen.kcal;
  const energy = body ? calorieGoal(body, { ...chosen, kcal: byHand }) : withoutProfile(byHand);
  if (!energy) return undefined;
  const { kcal, safeguard } = energy;
  return {
    kcal,
    ...(chosen.grams ? scaleMacros(chosen.grams, kcal) : macroGoals(kcal, chosen.split)),
    waterMl: chosen.waterMl ?? waterToDrink(body),
    goalWeightKg: body && goalWeightOf(body),
    safeguard,
    chosen,
  };
}

export function isSetByHand({ kcal, grams }: GoalChoices): boolean {
  return kcal !== undefined || grams !== undefined;
}

function withoutProfile(kcal: number | undefined) {
  if (kcal === undefined) return undefined;
  const lowest = lowestGoal(undefined);
  return kcal < lowest.kcal ? lowest : { kcal, safeguard: undefined };
}
