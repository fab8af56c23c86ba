import { type DayTotal, totalsBetween } from "../diary/day-totals";
import type { Day } from "../store/day";
import { type Goal, goalKind } from "../store/kinds/goal";
import type { Store } from "../store/store";
import { inForceBetween } from "./in-force";

/** Percentages of the calorie goal. Logging is rarely closer than a tenth. */
export const ON_TRACK = { from: 90, to: 110 } as const;

/** "logged" is a day that cannot be judged: it had no goal, or some of its calories are unknown. */
export type Status = "under" | "onTrack" | "over" | "logged";

/** How a logged day stands against the goal that it had. */
export interface Standing extends DayTotal {
  readonly goal: Goal | undefined;
  /** Whole. A lower bound when calories are partial. */
  readonly percent: number | undefined;
  readonly status: Status;
}

export function standingOf(total: DayTotal, goal: Goal | undefined): Standing {
  const { kcal } = total.amounts;
  const percent = goal && kcal !== undefined ? Math.round((100 * kcal) / goal.kcal) : undefined;
  return { ...total, goal, percent, status: statusOf(percent, total.partial.includes("kcal")) };
}

function statusOf(percent: number | undefined, atLeast: boolean): Status {
  if (percent === undefined) return "logged";
  if (percent > ON_TRACK.to) return "over";
  if (atLeast) return "logged";
  return percent < ON_TRACK.from ? "under" : "onTrack";
}

/** Logged days from `first` to `last`, earliest first. */
export async function standingsBetween(store: Store, first: Day, last: Day): Promise<Standing[]> {
  const [totals, goalOn] = await Promise.all([
    totalsBetween(store, first, last),
    inForceBetween(store, goalKind, first, last),
  ]);
  return totals.map((total) => standingOf(total, goalOn(total.day)));
}
