import { UtensilsCrossed } from "lucide-react";
import { useTranslations } from "next-intl";
import { Link } from "@/i18n/navigation";
import type { LoggedMeal } from "@/lib/diary/meals";
import { totalOf } from "@/lib/diary/totals";
import type { Goal } from "@/lib/store/kinds/goal";
import { MacroLine } from "../meal/macro-line";
import { newMealPath } from "../meal/paths";
import { useTotalWording } from "../meal/use-total-wording";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { SectionCard } from "../ui/section-card";
import { useWording } from "../ui/use-wording";
import { EatenMeal } from "./eaten-meal";

interface Props {
  readonly meals: readonly LoggedMeal[];
  readonly goal: Goal | undefined;
}

/** Today's meals, down to each ingredient. */
export function EatenCard({ meals, goal }: Props) {
  const t = useTranslations("me.eaten");
  const wording = useWording();
  const amountIn = useTotalWording();
  const items = meals.flatMap((meal) => meal.content.items);

  if (meals.length === 0) {
    return (
      <div className="card">
        <EmptyState icon={UtensilsCrossed} title={t("empty")} text={t("emptyText")}>
          <Link href={newMealPath({})} className={buttonStyle({ look: "soft" })}>
            {t("log")}
          </Link>
        </EmptyState>
      </div>
    );
  }
  return (
    <SectionCard
      title={t("title")}
      action={
        <Link href="/report" className={buttonStyle({ look: "soft" })}>
          {t("report")}
        </Link>
      }
    >
      {wording.showsEnergy && (
        <p className="mb-1 text-muted tabular-nums">
          <span className="text-3xl font-bold tracking-tight text-ink">
            {amountIn(totalOf(items), "kcal")}
          </span>
          {goal && ` / ${wording.kcal(goal.kcal)}`}
        </p>
      )}
      <MacroLine items={items} />
      <ul className="mt-4 -mb-2 space-y-2">
        {meals.map((meal) => (
          <EatenMeal key={meal.id} meal={meal} />
        ))}
      </ul>
    </SectionCard>
  );
}
