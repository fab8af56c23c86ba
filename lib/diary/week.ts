import { addDays, type Day, daysBetween } from "../store/day";

/** The week that holds `day`. Weeks count back from today, so yesterday is always one tap away. */
export function sevenDaysAround(day: Day, today: Day) {
  const last = addDays(today, -7 * Math.floor(daysBetween(day, today) / 7));
  const first = addDays(last, -6);
  return { first, last, days: Array.from({ length: 7 }, (_, index) => addDays(first, index)) };
}
