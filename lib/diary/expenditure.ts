import { fullyLogged } from "../nutrition/fully-logged";
import {
  canBeMeasured,
  EXPENDITURE_DAYS,
  type MeasuredExpenditure,
  type Measurement,
  measuredExpenditure,
} from "../nutrition/measured-expenditure";
import { addDays, type Day, daysBetween } from "../store/day";
import { weightKind } from "../store/kinds/weight";
import { recordsBetween } from "../store/records";
import type { Store } from "../store/store";
import { type DayTotal, totalsBetween } from "./day-totals";
import { bodyOn, goalAfter, type Plan } from "./profile";

/** A smaller change is not worth the asking. */
export const WORTH_OFFERING_KCAL = 50;

/** The days among `totals` that look complete, judged against the others. */
export function fullDays(totals: readonly DayTotal[]): DayTotal[] {
  return fullyLogged(totals.map((total) => ({ total, ...intakeOf(total) }))).map(
    ({ total }) => total,
  );
}

/** Expenditure as the last weeks show it. Today is still being logged, so its food is left out. */
export async function expenditureOn(
  store: Store,
  today: Day,
  predictedKcal?: number,
): Promise<MeasuredExpenditure> {
  const first = addDays(today, -EXPENDITURE_DAYS);
  const [totals, weights] = await Promise.all([
    totalsBetween(store, first, addDays(today, -1)),
    recordsBetween(store, weightKind, first, today),
  ]);
  return measuredExpenditure(
    totals.map((total) => ({ day: daysBetween(first, total.day), ...intakeOf(total) })),
    weights.map(({ day, content }) => ({ day: daysBetween(first, day), kg: content.kg })),
    predictedKcal,
  );
}

/** The goal that `found` would give, if it is sure and different enough to put to the user. */
export function goalToOffer(plan: Plan, found: Measurement, today: Day) {
  const { profile, goal } = plan;
  if (!profile || !goal || !canBeMeasured(bodyOn(profile, today))) return undefined;
  if (found.sureness === "rough") return undefined;
  const offered = goalAfter(plan, { choices: { expenditureKcal: found.kcal } }, today);
  // The estimate wanders from day to day; asking at every wander would be nagging.
  const least = Math.max(WORTH_OFFERING_KCAL, found.marginKcal / 2);
  return offered && Math.abs(offered.kcal - goal.kcal) >= least ? offered : undefined;
}

function intakeOf({ amounts, partial, slots }: DayTotal) {
  return {
    kcal: partial.includes("kcal") ? undefined : amounts.kcal,
    mainMeals: slots.filter((slot) => slot !== "snacks").length,
  };
}
