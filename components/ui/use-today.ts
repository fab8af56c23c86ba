import { useSyncExternalStore } from "react";
import { type Day, localDay } from "@/lib/store/day";

const CHECK_MS = 30_000;

function watchCalendar(onChange: () => void) {
  const timer = setInterval(onChange, CHECK_MS);
  document.addEventListener("visibilitychange", onChange);
  return () => {
    clearInterval(timer);
    document.removeEventListener("visibilitychange", onChange);
  };
}

/** The local day, which turns over at midnight. Only for components inside `<OnDevice>`. */
export function useToday(): Day {
  return useSyncExternalStore(watchCalendar, () => localDay(new Date()));
}
