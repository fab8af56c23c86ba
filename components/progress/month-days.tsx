import { useTranslations } from "next-intl";
import { daysIn, daysIntoWeek, type Span } from "@/lib/progress/periods";
import type { Standing } from "@/lib/progress/standing";
import type { Day } from "@/lib/store/day";
import { diaryPath } from "../meal/paths";
import { usePlainLinks } from "../ui/use-plain-links";
import { useWording } from "../ui/use-wording";
import { STATUS_LOOKS } from "./status-looks";
import { StatusMark } from "./status-mark";
import { usePercentWording } from "./use-percent-wording";

const CELL =
  "flex h-full flex-col items-center justify-between rounded-xl py-1.5 text-sm leading-4 tabular-nums";

interface Props extends Span {
  readonly today: Day;
  readonly weekStart: number;
  readonly standings: readonly Standing[];
}

export function MonthDays({ first, last, today, weekStart, standings }: Props) {
  const t = useTranslations("progress");
  const wording = useWording();
  const writePercent = usePercentWording();
  const linkTo = usePlainLinks();

  function cell(day: Day) {
    const number = Number(day.slice(8));
    if (day > today) return <span className={`${CELL} text-muted`}>{number}</span>;
    const standing = standings.find((each) => each.day === day);
    const link = linkTo(diaryPath(day, today));
    const percent =
      standing?.percent !== undefined &&
      writePercent(standing.percent, standing.partial.includes("kcal"));
    return (
      <a
        href={link.href}
        onClick={link.onClick}
        aria-current={day === today ? "date" : undefined}
        aria-label={wording.line(
          wording.date(day),
          percent && t("ofGoal", { percent }),
          t(standing ? `status.${standing.status}` : "nothingLogged"),
        )}
        className={`${CELL} font-semibold inset-ring-ink hover:inset-ring aria-[current]:inset-ring-2 ${standing ? STATUS_LOOKS[standing.status].wash : ""}`}
      >
        {number}
        {standing && <StatusMark status={standing.status} />}
        <span className="h-4 text-[0.6875rem] font-medium whitespace-nowrap">{percent}</span>
      </a>
    );
  }

  return (
    <ol className="grid min-h-0 flex-1 auto-rows-fr grid-cols-7 gap-0.5 sm:gap-1">
      {daysIn({ first, last }).map((day) => (
        <li key={day} style={{ gridColumnStart: daysIntoWeek(day, weekStart) + 1 }}>
          {cell(day)}
        </li>
      ))}
    </ol>
  );
}
