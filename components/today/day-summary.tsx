import { useFormatter, useTranslations } from "next-intl";
import type { LoggedMeal } from "@/lib/diary/meals";
import { totalOf } from "@/lib/diary/totals";
import { MACROS } from "@/lib/nutrition/macro-goals";
import type { Goal } from "@/lib/store/kinds/goal";
import { Ring } from "../ui/ring";
import { MacroProgress } from "./macro-progress";

interface Props {
  readonly meals: readonly LoggedMeal[];
  readonly goal: Goal | undefined;
}

export function DaySummary({ meals, goal }: Props) {
  const t = useTranslations("today.summary");
  const format = useFormatter();
  const total = totalOf(meals.flatMap((meal) => meal.content.items));
  const eaten = total.amounts.kcal ?? 0;

  return (
    <section
      aria-label={t("label")}
      className="card flex items-center gap-5 p-5 lg:flex-col lg:gap-6 lg:p-7"
    >
      <div className="flex flex-col items-center gap-2.5 lg:gap-4">
        <Ring fraction={goal ? eaten / goal.kcal : 0} className="size-32 lg:size-48">
          <span className="text-[1.75rem] leading-8 font-bold tracking-tight tabular-nums lg:text-[2.75rem] lg:leading-12">
            {format.number(eaten)}
          </span>{" "}
          <span className="text-xs text-muted lg:text-sm">
            {goal ? t("ofGoal", { goal: goal.kcal }) : t("eaten")}
          </span>
        </Ring>
        {goal && (
          <p className="max-w-36 text-center text-sm font-semibold tabular-nums lg:max-w-none lg:text-base">
            {t(eaten <= goal.kcal ? "left" : "above", { kcal: Math.abs(goal.kcal - eaten) })}
          </p>
        )}
      </div>
      <ul className="w-full min-w-0 space-y-4">
        {MACROS.map((macro) => (
          <MacroProgress key={macro} macro={macro} total={total} goal={goal?.[macro]} />
        ))}
      </ul>
    </section>
  );
}
