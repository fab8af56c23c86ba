import { addDays, type Day, daysBetween, noonUtc } from "../store/day";

export const PERIODS = ["day", "week", "month", "year"] as const;
export type Period = (typeof PERIODS)[number];

/** Days from `first` to `last` inclusive. */
export interface Span {
  readonly first: Day;
  readonly last: Day;
}

/** How many periods a chart shows at once. */
const SHOWN: Record<Period, number> = { day: 30, week: 12, month: 12, year: 5 };

/** The week that holds `day`. `weekStart` is 0 for Sunday, 1 for Monday, and so on. */
export function weekOf(day: Day, weekStart: number): Span {
  const first = addDays(day, -daysIntoWeek(day, weekStart));
  return { first, last: addDays(first, 6) };
}

export function daysIntoWeek(day: Day, weekStart: number): number {
  return (noonUtc(day).getUTCDay() - weekStart + 7) % 7;
}

/** The month that lies `back` months before the one that holds `day`. */
export function monthBefore(day: Day, back: number): Span {
  const month = monthNumber(day) - back;
  return { first: firstOfMonth(month), last: addDays(firstOfMonth(month + 1), -1) };
}

export function monthsBetween(from: Day, to: Day): number {
  return monthNumber(to) - monthNumber(from);
}

export function daysIn({ first, last }: Span): Day[] {
  return Array.from({ length: daysBetween(first, last) + 1 }, (_, count) => addDays(first, count));
}

/** A chart's periods, earliest first. Page 0 ends with the one that holds today. */
export function chartSpans(period: Period, page: number, today: Day, weekStart: number): Span[] {
  const count = SHOWN[period];
  return Array.from({ length: count }, (_, at) =>
    spanBefore(period, (page + 1) * count - 1 - at, today, weekStart),
  );
}

/** From the start of the first span to the end of the last. */
export function wholeOf(spans: readonly Span[]): Span {
  return spans.reduce((whole, span) => ({ first: whole.first, last: span.last }));
}

function spanBefore(period: Period, back: number, today: Day, weekStart: number): Span {
  switch (period) {
    case "day":
      return { first: addDays(today, -back), last: addDays(today, -back) };
    case "week":
      return weekOf(addDays(today, -7 * back), weekStart);
    case "month":
      return monthBefore(today, back);
    case "year": {
      const year = Number(today.slice(0, 4)) - back;
      return { first: `${year}-01-01` as Day, last: `${year}-12-31` as Day };
    }
  }
}

function monthNumber(day: Day): number {
  return Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;
}

function firstOfMonth(month: number): Day {
  return `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, "0")}-01` as Day;
}
