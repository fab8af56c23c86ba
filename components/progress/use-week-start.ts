import { CalendarDate, startOfWeek } from "@internationalized/date";
import { useLocale } from "next-intl";
import { useMemo } from "react";

/** 0 for Sunday, 1 for Monday. It goes by country, which only the browser's own tag gives. */
export function useWeekStart(): number {
  const locale = useLocale();
  return useMemo(() => {
    const tag = navigator.languages.find((each) => each.startsWith(`${locale}-`)) ?? locale;
    const anyDay = new CalendarDate(2000, 1, 1);
    // Chromium on Linux can report tags such as "en-US@posix", which Intl refuses.
    return startOfWeek(anyDay, tag.replace(/@.*/, "")).toDate("UTC").getUTCDay();
  }, [locale]);
}
