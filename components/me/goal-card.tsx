import { Target } from "lucide-react";
import { useTranslations } from "next-intl";
import { Link } from "@/i18n/navigation";
import { MACROS } from "@/lib/nutrition/macro-goals";
import type { Goal } from "@/lib/store/kinds/goal";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { SectionCard } from "../ui/section-card";
import { useWording } from "../ui/use-wording";

export function GoalCard({ goal }: { readonly goal: Goal | undefined }) {
  const t = useTranslations();
  const wording = useWording();
  if (!goal) {
    return (
      <div className="card">
        <EmptyState icon={Target} title={t("me.noGoal.title")} text={t("me.noGoal.text")}>
          <Link href="/welcome" className={buttonStyle({ look: "primary" })}>
            {t("profile.setGoal")}
          </Link>
        </EmptyState>
      </div>
    );
  }
  return (
    <SectionCard title={t("profile.goal.title")}>
      <p className="text-4xl font-bold tracking-tight text-accent tabular-nums">
        {wording.kcal(goal.kcal)}
      </p>
      <dl className="my-4 grid grid-cols-3 gap-2">
        {MACROS.map((macro) => (
          <div key={macro} className="rounded-2xl bg-well px-3 py-2.5">
            <dt className="text-sm text-muted">{t(`common.macros.${macro}`)}</dt>
            <dd className="text-lg font-bold tabular-nums">{wording.grams(goal[macro])}</dd>
          </div>
        ))}
      </dl>
      <p className="text-sm text-muted">{t("profile.goal.notAdvice")}</p>
    </SectionCard>
  );
}
