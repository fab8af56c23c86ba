import { MACROS } from "../nutrition/macro-goals";
import type { Nutrient } from "../nutrition/nutrients";
import { yardstickFor } from "../report/lines";
import type { Day } from "../store/day";
import type { Goal } from "../store/kinds/goal";
import { type Average, averageOver, type DayValue } from "./averages";
import type { History } from "./history";

/** Lines to hold a measure against, as opposed to things that were logged. */
export const GUIDES = ["goal", "reference", "limit"] as const;

export interface Series {
  readonly name: Nutrient | "weight" | "trend" | "drunk" | "mood" | (typeof GUIDES)[number];
  /** One for each span, in stored units; undefined where nothing is known. */
  readonly points: readonly (Average | undefined)[];
}

/** What was logged comes first. */
export type Trend = readonly [Series, ...Series[]];

export function isGuide(name: Series["name"]): name is (typeof GUIDES)[number] {
  return GUIDES.some((guide) => guide === name);
}

export function isEmpty(trend: Trend): boolean {
  return trend.every(({ name, points }) => isGuide(name) || !points.some(Boolean));
}

export function nutrientValues({ totals }: History, nutrient: Nutrient): DayValue[] {
  return totals.flatMap(({ day, amounts, partial }) => {
    const value = amounts[nutrient];
    return value === undefined ? [] : { day, value, partial: partial.includes(nutrient) };
  });
}

export function nutrientTrend(history: History, nutrient: Nutrient): Trend {
  const { intakes } = history.yardsticks;
  const yardstick = yardstickFor(nutrient, history.yardsticks);
  const eaten = eatenSeries(history, nutrient);
  if (yardstick?.kind === "goal") {
    const amountOf = (goal: Goal) => yardstickFor(nutrient, { goal, intakes })?.amount ?? 0;
    return [eaten, goalSeries(history, amountOf)];
  }
  const guides = yardstick ? [level(history, yardstick.kind, yardstick.amount)] : [];
  // An upper limit is often many times the target, and would flatten the chart for nothing.
  const limit = yardstick?.kind === "reference" ? intakes[nutrient]?.limit : undefined;
  if (limit && eaten.points.some((point) => point && point.value > limit / 2)) {
    guides.push(level(history, "limit", limit));
  }
  return [eaten, ...guides];
}

export function macroTrend(history: History): Trend {
  const [first, ...others] = MACROS;
  return [eatenSeries(history, first), ...others.map((macro) => eatenSeries(history, macro))];
}

export function weightTrendOver(history: History): Trend {
  const goalKg = history.yardsticks.goal?.goalWeightKg;
  const valuesOf = (field: "kg" | "trendKg") =>
    history.weights.map((weight) => ({ day: weight.day, value: weight[field] }));
  return [
    averaged(history, "weight", valuesOf("kg")),
    averaged(history, "trend", valuesOf("trendKg")),
    ...(goalKg ? [level(history, "goal", goalKg)] : []),
  ];
}

export function waterTrend(history: History): Trend {
  const drunk = averaged(history, "drunk", history.water, history.today);
  return history.goals.length > 0 ? [drunk, goalSeries(history, (goal) => goal.waterMl)] : [drunk];
}

export function moodTrend(history: History): Trend {
  return [averaged(history, "mood", history.moods)];
}

function eatenSeries(history: History, nutrient: Nutrient): Series {
  return averaged(history, nutrient, nutrientValues(history, nutrient), history.today);
}

function goalSeries(history: History, amountOf: (goal: Goal) => number): Series {
  const values = history.goals.map(({ day, goal }) => ({ day, value: amountOf(goal) }));
  return averaged(history, "goal", values);
}

function averaged(
  { spans }: History,
  name: Series["name"],
  values: readonly DayValue[],
  unfinished?: Day,
): Series {
  return { name, points: spans.map((span) => averageOver(values, span, unfinished)) };
}

function level({ spans }: History, name: Series["name"], value: number): Series {
  return { name, points: spans.map(() => ({ value, partial: false, days: 0 })) };
}
