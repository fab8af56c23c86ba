import { useSearchParams } from "next/navigation";
import { isLoggable } from "@/lib/diary/meal-time";
import { type Day, parseDay } from "@/lib/store/day";

/** The day in the address, or today. Changing it touches only the address, so it works offline. */
export function useShownDay(today: Day) {
  const asked = parseDay(useSearchParams().get("day"));
  const day = asked && isLoggable(asked, today) ? asked : today;
  const show = (next: Day) =>
    history.replaceState(null, "", next >= today ? location.pathname : `?day=${next}`);
  return [day, show] as const;
}
