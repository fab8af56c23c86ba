import { useTranslations } from "next-intl";
import { useRef } from "react";
import { monthBefore, monthsBetween } from "@/lib/progress/periods";
import type { Day } from "@/lib/store/day";
import { Select } from "../ui/select";
import { MonthCard } from "./month-card";
import { StatusLegend } from "./status-legend";
import { useVisibleRows } from "./use-visible-rows";
import { useWeekStart } from "./use-week-start";
import { useWideWindow } from "./use-wide-window";

const ROW_REM = 29;

/** Months from the latest back to the first. Only those in view are drawn, or read. */
export function MonthList({ firstDay, today }: { readonly firstDay: Day; readonly today: Day }) {
  const t = useTranslations("progress.calendar");
  const list = useRef<HTMLDivElement>(null);
  const weekStart = useWeekStart();
  const columns = useWideWindow() ? 2 : 1;
  const months = Math.max(0, monthsBetween(firstDay, today)) + 1;
  const rows = Math.ceil(months / columns);
  const visible = useVisibleRows(list, rows);
  const shown = counting(visible.first * columns, Math.min(months, (visible.last + 1) * columns));
  const years = counting(Number(firstDay.slice(0, 4)), Number(today.slice(0, 4)) + 1).reverse();

  function goTo(year: string) {
    if (!list.current) return;
    const row = Math.floor(Math.max(0, monthsBetween(`${year}-12-01` as Day, today)) / columns);
    const { top, height } = list.current.getBoundingClientRect();
    scrollBy({ top: top + (row * height) / rows - 16 });
  }

  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-2">
        <StatusLegend />
        {months > 12 && (
          <Select label={t("goToYear")} value="" onChange={(event) => goTo(event.target.value)}>
            <option value="" hidden>
              {t("year")}
            </option>
            {years.map((year) => (
              <option key={year}>{year}</option>
            ))}
          </Select>
        )}
      </div>
      <div
        ref={list}
        className="grid content-start gap-x-6 [overflow-anchor:none]"
        style={{
          height: `${rows * ROW_REM}rem`,
          paddingTop: `${visible.first * ROW_REM}rem`,
          gridAutoRows: `${ROW_REM}rem`,
          gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
        }}
      >
        {shown
          .map((back) => monthBefore(today, back))
          .map((month) => (
            <MonthCard key={month.first} {...month} today={today} weekStart={weekStart} />
          ))}
      </div>
    </>
  );
}

function counting(from: number, upTo: number): number[] {
  return Array.from({ length: upTo - from }, (_, step) => from + step);
}
