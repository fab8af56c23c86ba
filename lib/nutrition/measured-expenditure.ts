import { KCAL_PER_KG } from "./calorie-goal";
import { fullyLogged, type LoggedIntake } from "./fully-logged";
import { ADULT_AGE, isPregnant, type Person } from "./person";
import { mean, sum } from "./statistics";
import { fitWeightLine, withoutSlips } from "./weight-line";
import type { WeighIn } from "./weight-trend";

export interface DayIntake extends LoggedIntake {
  /** Counted like a weigh-in's, which is taken to come before that day's food. */
  readonly day: number;
}

/** What the estimate stands on. Only days between the first and last weigh-in count. */
export interface Evidence {
  readonly fullDays: number;
  readonly fullDaysNeeded: number;
  readonly ignoredDays: number;
  readonly weighIns: number;
}

export type Sureness = "rough" | "fair" | "good";

export type MeasuredExpenditure = Evidence &
  (
    | { readonly state: "too-early" | "implausible" }
    | {
        readonly state: "measured";
        readonly kcal: number;
        /** The true figure is within this of `kcal` at least nine times in ten. */
        readonly marginKcal: number;
        readonly sureness: Sureness;
      }
  );

export type Measurement = Extract<MeasuredExpenditure, { state: "measured" }>;

export const EXPENDITURE_DAYS = 42;
export const NEEDED = { fullDays: 14, weighIns: 4, shareOfDays: 0.5 } as const;
export const WIDEST_MARGIN_KCAL = { good: 250, fair: 400 } as const;
/** Against the predicted figure. Beyond these, the diary or the scale is the likelier cause. */
export const BELIEVABLE_SHARE = { min: 0.65, max: 1.6 } as const;

const NINE_IN_TEN = 1.645;
/** Standard errors, as shares: of one day's logged energy, and of `KCAL_PER_KG`. */
const LOGGING_ERROR = 0.15;
const TISSUE_ERROR = 0.15;
/** How far unlogged days may differ, all in one direction, from the logged ones. */
const UNLOGGED_ERROR = 0.1;

/**
 * Expenditure by energy balance. Take away from each weigh-in the weight of all that was eaten
 * before it: what is left falls in a straight line, as fast as the body uses energy.
 */
export function measuredExpenditure(
  intakes: readonly DayIntake[],
  allWeighIns: readonly WeighIn[],
  predictedKcal?: number,
): MeasuredExpenditure {
  const weighIns = withoutSlips(allWeighIns);
  const first = weighIns[0]?.day ?? 0;
  const days = Array.from({ length: (weighIns.at(-1)?.day ?? 0) - first }, (_, n) => first + n);
  const logged = intakes.filter(({ day }) => days.includes(day));
  const eaten = new Map(fullyLogged(logged).map(({ day, kcal }) => [day, kcal]));
  const evidence = {
    fullDays: eaten.size,
    fullDaysNeeded: Math.max(NEEDED.fullDays, Math.ceil(days.length * NEEDED.shareOfDays)),
    ignoredDays: logged.length - eaten.size,
    weighIns: weighIns.length,
  };
  if (eaten.size < evidence.fullDaysNeeded || weighIns.length < NEEDED.weighIns) {
    return { ...evidence, state: "too-early" };
  }

  const { kcal, marginKcal } = energyBalance(days, eaten, weighIns);
  const share = kcal / (predictedKcal ?? mean([...eaten.values()]));
  if (share < BELIEVABLE_SHARE.min || share > BELIEVABLE_SHARE.max) {
    return { ...evidence, state: "implausible" };
  }
  return { ...evidence, state: "measured", kcal, marginKcal, sureness: surenessOf(marginKcal) };
}

function energyBalance(days: number[], eaten: Map<number, number>, weighIns: WeighIn[]) {
  const usual = mean([...eaten.values()]);
  const daySpread = mean([...eaten.values()].map((kcal) => (kcal - usual) ** 2));
  const eatenBefore = (day: number) =>
    sum(days.filter((each) => each < day).map((each) => eaten.get(each) ?? usual));
  const line = fitWeightLine(
    weighIns.map(({ day, kg }) => ({ day, kg: kg - eatenBefore(day) / KCAL_PER_KG })),
    mean(weighIns.map(({ kg }) => kg)),
  );
  const kcal = -line.slope * KCAL_PER_KG;

  // A day's part in the estimate: the parts add up to one.
  const part = (day: number) =>
    sum(weighIns.filter((each) => each.day > day).map((each) => line.pull(each.day)));
  const filledIn = days.filter((day) => !eaten.has(day)).map(part);
  const variance = sum([
    line.variance * KCAL_PER_KG ** 2,
    ...[...eaten].map(([day, logged]) => (part(day) * logged * LOGGING_ERROR) ** 2),
    ...filledIn.map((each) => each ** 2 * daySpread),
    (sum(filledIn) * usual * UNLOGGED_ERROR) ** 2,
    ((kcal - usual) * TISSUE_ERROR) ** 2,
  ]);
  return { kcal: toTens(kcal), marginKcal: toTens(NINE_IN_TEN * Math.sqrt(variance)) };
}

function surenessOf(marginKcal: number): Sureness {
  if (marginKcal <= WIDEST_MARGIN_KCAL.good) return "good";
  return marginKcal <= WIDEST_MARGIN_KCAL.fair ? "fair" : "rough";
}

function toTens(kcal: number): number {
  return Math.round(kcal / 10) * 10;
}

/** Weight put on by growing, or by a pregnancy, says little about energy. */
export function canBeMeasured(person: Person): boolean {
  return person.ageYears >= ADULT_AGE && !isPregnant(person);
}
