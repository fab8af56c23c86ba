import { useFormatter } from "next-intl";
import type { Period, Span } from "@/lib/progress/periods";
import type { Trend } from "@/lib/progress/trends";
import { noonUtc } from "@/lib/store/day";
import { MOODS } from "@/lib/store/kinds/mood";
import { MACRO_STROKES, type Plot, strokeOf } from "./plot";
import { useScales } from "./use-scales";

const DAY_AND_MONTH = { day: "numeric", month: "short" } as const;

const DATE_FORMATS = {
  day: { short: DAY_AND_MONTH, full: { ...DAY_AND_MONTH, weekday: "short" } },
  week: { short: DAY_AND_MONTH, full: DAY_AND_MONTH },
  month: { short: { month: "short" }, full: { month: "long", year: "numeric" } },
  year: { short: { year: "numeric" }, full: { year: "numeric" } },
} as const;

export function usePlot(trend: Trend, spans: readonly Span[], period: Period): Plot {
  const format = useFormatter();
  const scaleOf = useScales();
  const [{ name: subject }] = trend;
  const scale = scaleOf(subject);
  const { short, full } = DATE_FORMATS[period];
  const isMacros = trend[1]?.name === "carbs";
  const bounds = subject === "mood" ? { min: 1, max: MOODS.length } : { min: 0 };

  return {
    periods: spans.map(({ first, last }) => ({
      short: format.dateTime(noonUtc(first), short),
      full:
        period === "week"
          ? format.dateTimeRange(noonUtc(first), noonUtc(last), full)
          : format.dateTime(noonUtc(first), full),
    })),
    lines: trend.map(({ name, points }, at) => ({
      name: scaleOf(name).name,
      stroke: (isMacros && MACRO_STROKES[at]) || strokeOf(name),
      points: points.map(
        (point) =>
          point && { y: scale.plot(point.value), text: scale.write(point), partial: point.partial },
      ),
    })),
    axis: { tick: scale.tick, ...(subject === "weight" ? {} : bounds) },
  };
}
