import { mean, quantile, sum } from "./statistics";
import type { WeighIn } from "./weight-trend";

/** How much of one day's water swing is still there on the next. */
const CARRY_OVER = 0.7;
/** The swing assumed, as a share of body weight, and how many weigh-ins that assumption is worth. */
const USUAL_SWING = 0.007;
const USUAL_SWING_WORTH = 6;
/** A weigh-in this far off the others' line, as a share of body weight, is a slip. */
const SLIP_SHARE = 0.04;

/** Leaves out slips of the finger. The line is Theil and Sen's, which a few cannot move. */
export function withoutSlips(weighIns: readonly WeighIn[]): WeighIn[] {
  const slopes = weighIns.flatMap((a, index) =>
    weighIns.slice(index + 1).map((b) => (b.kg - a.kg) / (b.day - a.day)),
  );
  const slope = quantile(slopes, 0.5);
  const level = ({ day, kg }: WeighIn) => kg - slope * day;
  const usual = quantile(weighIns.map(level), 0.5);
  return weighIns.filter((each) => Math.abs(level(each) - usual) <= SLIP_SHARE * each.kg);
}

/**
 * The least-squares slope in kg a day, and its variance. Water swings last for days, so weigh-ins
 * close together are not independent; treating them so would halve the margin, falsely.
 */
export function fitWeightLine(weighIns: readonly WeighIn[], bodyKg: number) {
  const meanDay = mean(weighIns.map(({ day }) => day));
  const meanKg = mean(weighIns.map(({ kg }) => kg));
  const spread = sum(weighIns.map(({ day }) => (day - meanDay) ** 2));
  /** How far the slope moves for each kilogram added to the weigh-in of `day`. */
  const pull = (day: number) => (day - meanDay) / spread;
  const slope = sum(weighIns.map(({ day, kg }) => pull(day) * kg));

  const overPairs = (term: (a: number, b: number) => number) =>
    sum(
      weighIns.flatMap((a) =>
        weighIns.map((b) => term(a.day, b.day) * CARRY_OVER ** Math.abs(a.day - b.day)),
      ),
    );
  const slopeGain = overPairs((a, b) => pull(a) * pull(b));
  // The line itself absorbs part of the swings, so the residuals understate them by this count.
  const freedom = weighIns.length - overPairs(() => 1) / weighIns.length - slopeGain * spread;
  const squares = sum(weighIns.map(({ day, kg }) => (kg - meanKg - slope * (day - meanDay)) ** 2));
  const swing =
    (squares + USUAL_SWING_WORTH * (USUAL_SWING * bodyKg) ** 2) / (freedom + USUAL_SWING_WORTH);
  return { slope, variance: swing * slopeGain, pull };
}
