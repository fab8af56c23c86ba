import { useTranslations } from "next-intl";
import { bodyOn } from "@/lib/diary/profile";
import { calorieGoal } from "@/lib/nutrition/calorie-goal";
import { ADULT_AGE } from "@/lib/nutrition/person";
import type { Profile } from "@/lib/store/kinds/profile";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";

/** The goal that these answers would give, and why. */
export function GoalPreview({ profile }: { readonly profile: Profile }) {
  const t = useTranslations("profile.goal");
  const wording = useWording();
  const { kcal, expenditureKcal, safeguard } = calorieGoal(bodyOn(profile, useToday()));
  return (
    <div role="status" className="rounded-2xl bg-well p-5 text-center">
      <p className="text-sm font-semibold">{t("title")}</p>
      <p className="text-4xl font-bold tracking-tight text-accent tabular-nums">
        {wording.kcal(kcal)}
      </p>
      {safeguard && (
        <p className="mt-2 text-sm font-medium text-pretty">
          {t(`safeguards.${safeguard}`, { age: ADULT_AGE })}
        </p>
      )}
      <p className="mt-2 text-sm text-pretty text-muted">{t("basis", { kcal: expenditureKcal })}</p>
      <p className="text-sm text-muted">{t("notAdvice")}</p>
    </div>
  );
}
