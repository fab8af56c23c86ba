/**
 * A local calendar date, `YYYY-MM-DD`. It is read off the wall clock once, when something is
 * logged, so travel and clock changes never move an entry. Days sort as strings.
 */
export type Day = string & { readonly unit: "day" };

const MS_PER_DAY = 86_400_000;

export function parseDay(text: string | null | undefined): Day | undefined {
  if (!text || !/^\d{4}-\d{2}-\d{2}$/.test(text)) return undefined;
  const noon = noonUtc(text as Day);
  // The round trip catches 30 February, which Date would roll into March.
  return !Number.isNaN(noon.getTime()) && utcDay(noon) === text ? (text as Day) : undefined;
}

export function localDay(now: Date): Day {
  return utcDay(new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())));
}

export function addDays(day: Day, count: number): Day {
  return utcDay(new Date(noonUtc(day).getTime() + count * MS_PER_DAY));
}

export function daysBetween(from: Day, to: Day): number {
  return (noonUtc(to).getTime() - noonUtc(from).getTime()) / MS_PER_DAY;
}

/** For `Intl` and date arithmetic. Format it with `timeZone: "UTC"`. */
export function noonUtc(day: Day): Date {
  return new Date(`${day}T12:00:00Z`);
}

export function wholeYearsBetween(from: Day, to: Day): number {
  const years = Number(to.slice(0, 4)) - Number(from.slice(0, 4));
  return to.slice(5) < from.slice(5) ? years - 1 : years;
}

function utcDay(date: Date): Day {
  return date.toISOString().slice(0, 10) as Day;
}
