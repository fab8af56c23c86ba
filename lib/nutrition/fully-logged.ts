import { quantile } from "./statistics";

export interface LoggedIntake {
  /** Absent when part of what was eaten has no energy figure. */
  readonly kcal: number | undefined;
  /** How many of breakfast, lunch and dinner have an entry. */
  readonly mainMeals: number;
}

/** Less than this is taken for a half-logged day, whatever the habit. */
export const LEAST_FULL_DAY_KCAL = 800;
/** The share of a usual day's energy that a day needs, with its usual meals and with fewer. */
export const LEAST_SHARE = { usualMeals: 0.5, fewerMeals: 0.85 } as const;

/**
 * The days that look complete beside the others. The measure is the person's own habit, so that
 * someone who never eats breakfast, or eats little, is not taken for forgetful.
 */
export function fullyLogged<Logged extends LoggedIntake>(days: readonly Logged[]) {
  const known = days.filter(
    (day): day is Logged & { kcal: number } => (day.kcal ?? 0) >= LEAST_FULL_DAY_KCAL,
  );
  // Above the median, which half-logged days would drag down if there were many.
  const usualMeals = quantile(
    known.map((day) => day.mainMeals),
    0.7,
  );
  const usualKcal = quantile(
    known.filter((day) => day.mainMeals >= usualMeals).map((day) => day.kcal),
    0.5,
  );
  return known.filter(
    ({ kcal, mainMeals }) =>
      kcal >= usualKcal * LEAST_SHARE[mainMeals < usualMeals ? "fewerMeals" : "usualMeals"],
  );
}
