import { calorieGoal, type Intention, KCAL_PER_KG } from "./calorie-goal";
import type { DailyGoal } from "./daily-goal";
import type { Body } from "./predicted-expenditure";

/** Slower than this is lost in the error of any expenditure. */
const NOTICEABLE_KG_A_WEEK = 0.05;
const FORESEEABLE_WEEKS = 104;

/** Where eating to `goal` leads. */
export function outlook(body: Body & Intention, goal: DailyGoal) {
  const { expenditureKcal } = calorieGoal(body, goal.chosen);
  const change = ((goal.kcal - expenditureKcal) * 7) / KCAL_PER_KG;
  if (Math.abs(change) < NOTICEABLE_KG_A_WEEK) return { expenditureKcal };
  const weeks = Math.ceil(((goal.goalWeightKg ?? body.weightKg) - body.weightKg) / change);
  return {
    expenditureKcal,
    kgAWeek: change,
    weeksToGoal: weeks > 0 && weeks <= FORESEEABLE_WEEKS ? weeks : undefined,
  };
}
