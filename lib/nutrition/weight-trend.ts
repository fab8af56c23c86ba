export interface WeighIn {
  /** Whole days from any fixed day. */
  readonly day: number;
  readonly kg: number;
}

export interface Trend {
  readonly kg: number;
  /** Absent until the weigh-ins are enough to tell a change from a swing. */
  readonly kgAWeek?: number;
}

/** Nothing older counts, so a day's trend is the same however much history is at hand. */
export const TREND_DAYS = 42;
const PACE_NEEDS = { weighIns: 3, days: 14 };
const HALF_LIFE_DAYS = 7;
/** Holds the slope near zero until the weigh-ins span enough days to show one. In days². */
const SLOPE_DOUBT = 30;

/**
 * Weight on `day` with the swings of water and meals smoothed out: a line fitted to the weigh-ins
 * up to then, the recent ones counting most. Unlike a moving average, it does not lag behind a
 * steady loss, and it needs no weigh-in every day.
 */
export function weightTrend(weighIns: readonly WeighIn[], day: number): Trend | undefined {
  const recent = weighIns
    .filter((each) => each.day <= day && each.day > day - TREND_DAYS)
    .map(({ day: at, kg }) => ({ at, kg, share: 0.5 ** ((day - at) / HALF_LIFE_DAYS) }));
  if (recent.length === 0) return undefined;
  const sum = (term: (each: { at: number; kg: number }) => number) =>
    recent.reduce((total, each) => total + each.share * term(each), 0);
  const total = sum(() => 1);
  const meanDay = sum(({ at }) => at) / total;
  const meanKg = sum(({ kg }) => kg) / total;
  const slope =
    sum(({ at, kg }) => (at - meanDay) * (kg - meanKg)) /
    (sum(({ at }) => (at - meanDay) ** 2) + SLOPE_DOUBT);
  const span = day - Math.min(...recent.map(({ at }) => at));
  const showsPace = recent.length >= PACE_NEEDS.weighIns && span >= PACE_NEEDS.days;
  return { kg: meanKg + slope * (day - meanDay), kgAWeek: showsPace ? slope * 7 : undefined };
}
