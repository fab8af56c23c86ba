import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { Link } from "@/i18n/navigation";
import type { LoggedMeal } from "@/lib/diary/meals";
import { totalOf } from "@/lib/diary/totals";
import { MACROS } from "@/lib/nutrition/macro-goals";
import type { Day } from "@/lib/store/day";
import type { Goal } from "@/lib/store/kinds/goal";
import { reportPath } from "../meal/paths";
import { EnergyRing } from "./energy-ring";
import { MacroProgress } from "./macro-progress";

interface Props {
  readonly day: Day;
  readonly meals: readonly LoggedMeal[];
  readonly goal: Goal | undefined;
}

export function DaySummary({ day, meals, goal }: Props) {
  const t = useTranslations("today.summary");
  const total = totalOf(meals.flatMap((meal) => meal.content.items));
  return (
    <section aria-label={t("label")} className="card">
      <div className="flex items-center gap-5 p-5 lg:flex-col lg:gap-6 lg:p-7">
        <EnergyRing total={total} meals={meals.length} goalKcal={goal?.kcal} />
        <ul className="w-full min-w-0 space-y-4">
          {MACROS.map((macro) => (
            <MacroProgress key={macro} macro={macro} total={total} goal={goal?.[macro]} />
          ))}
        </ul>
      </div>
      {meals.length > 0 && (
        <Link
          href={reportPath({ day })}
          className="flex min-h-12 items-center justify-between rounded-b-card border-t border-line px-5 text-[0.9375rem] font-semibold text-accent transition hover:bg-well lg:px-7"
        >
          {t("report")}
          <ChevronRight size={18} />
        </Link>
      )}
    </section>
  );
}
