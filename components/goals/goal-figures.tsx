import { ShieldCheck } from "lucide-react";
import { useTranslations } from "next-intl";
import { bodyOn } from "@/lib/diary/profile";
import { MACROS } from "@/lib/nutrition/macro-goals";
import { outlook } from "@/lib/nutrition/outlook";
import { ADULT_AGE } from "@/lib/nutrition/person";
import type { Goal } from "@/lib/store/kinds/goal";
import type { Profile } from "@/lib/store/kinds/profile";
import { FigureTiles } from "../ui/figure-tiles";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";

/** A goal's calories and macros, why they are what they are, and where they lead. */
export function GoalFigures({ goal, profile }: { goal: Goal; profile: Profile | undefined }) {
  const t = useTranslations();
  const wording = useWording();
  const today = useToday();
  const ahead = profile && outlook(bodyOn(profile, today), goal);
  return (
    <div className="space-y-3">
      {wording.showsEnergy && (
        <p className="text-4xl font-bold tracking-tight text-accent tabular-nums">
          {wording.kcal(goal.kcal)}
        </p>
      )}
      <FigureTiles
        figures={MACROS.map((macro) => [t(`common.macros.${macro}`), wording.grams(goal[macro])])}
      />
      {goal.safeguard && (
        <p className="flex gap-2 text-sm font-medium text-pretty">
          <ShieldCheck size={18} className="shrink-0 text-accent" />
          {t(`profile.goal.safeguards.${goal.safeguard}`, { age: ADULT_AGE })}
        </p>
      )}
      <div className="space-y-1 text-sm text-pretty text-muted">
        {ahead && wording.showsEnergy && (
          <p>{t("profile.goal.basis", { energy: wording.kcal(ahead.expenditureKcal) })}</p>
        )}
        {ahead?.kgAWeek && (
          <p>{t("profile.goal.change", { change: wording.weightChange(ahead.kgAWeek) })}</p>
        )}
        {ahead?.weeksToGoal && goal.goalWeightKg && (
          <p>
            {t("profile.goal.arrival", {
              weight: wording.bodyWeight(goal.goalWeightKg),
              weeks: ahead.weeksToGoal,
            })}
          </p>
        )}
        <p>{t("profile.goal.notAdvice")}</p>
      </div>
    </div>
  );
}
