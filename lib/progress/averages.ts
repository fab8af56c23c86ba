import type { Day } from "../store/day";
import type { Span } from "./periods";

/** What is known of one measure on one day. */
export interface DayValue {
  readonly day: Day;
  readonly value: number;
  /** The value is a lower bound. */
  readonly partial?: boolean;
}

export interface Average {
  readonly value: number;
  readonly partial: boolean;
  /** How many days it rests on. */
  readonly days: number;
}

/**
 * The mean of the days in `span` that have a value; with none, undefined and never zero.
 * `unfinished` is a day still being logged. It would pull the mean down, so it counts only alone.
 */
export function averageOver(
  values: readonly DayValue[],
  { first, last }: Span,
  unfinished?: Day,
): Average | undefined {
  const within = values.filter(({ day }) => day >= first && day <= last);
  const counted = within.length > 1 ? within.filter(({ day }) => day !== unfinished) : within;
  if (counted.length === 0) return undefined;
  return {
    value: counted.reduce((sum, { value }) => sum + value, 0) / counted.length,
    partial: counted.some(({ partial }) => partial),
    days: counted.length,
  };
}
