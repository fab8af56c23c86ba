import { ChartNoAxesColumn, Clock, HeartHandshake, type LucideIcon } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { reportedDay, type ShownMessage } from "@/lib/inbox/inbox";
import type { Standing } from "@/lib/progress/standing";
import { noonUtc } from "@/lib/store/day";
import { newMealPath, reportPath } from "../meal/paths";
import { useTotalWording } from "../meal/use-total-wording";
import { usePercentWording } from "../progress/use-percent-wording";
import { useWording } from "../ui/use-wording";

export interface WordedMessage {
  readonly icon: LucideIcon;
  readonly title: string;
  readonly text: string;
  /** Where a tap leads. */
  readonly path: string;
}

/** Puts a message's facts into today's language and units. */
export function useMessageWording() {
  const t = useTranslations();
  const format = useFormatter();
  const wording = useWording();
  const writeTotal = useTotalWording();
  const writePercent = usePercentWording();

  function summary(standing: Standing) {
    const { percent, partial, meals, amounts } = standing;
    return wording.line(
      t("inbox.report.meals", { count: meals }),
      amounts.kcal !== undefined && writeTotal(standing, "kcal"),
      percent !== undefined &&
        t("progress.ofGoal", { percent: writePercent(percent, partial.includes("kcal")) }),
    );
  }

  return (message: ShownMessage): WordedMessage => {
    const { day, content, standing } = message;
    switch (content.type) {
      case "reminder":
        return {
          icon: Clock,
          title: t("inbox.reminder.title", { slot: content.slot }),
          text: t("inbox.reminder.text", { time: wording.time(content.time) }),
          path: newMealPath({ day, slot: content.slot }),
        };
      case "report": {
        const about = reportedDay(message);
        const style = { weekday: "long", day: "numeric", month: "short" } as const;
        return {
          icon: ChartNoAxesColumn,
          title: t("inbox.report.title", { day: format.dateTime(noonUtc(about), style) }),
          text: standing ? summary(standing) : t("inbox.report.emptied"),
          path: reportPath({ day: about }),
        };
      }
      case "pattern": {
        const { direction, days, outOf } = content;
        return {
          icon: HeartHandshake,
          title: t(`inbox.${direction}.title`),
          text: t(`inbox.${direction}.text`, { days, outOf }),
          path: direction === "over" ? "/me/goals" : "/progress",
        };
      }
    }
  };
}
