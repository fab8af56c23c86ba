import { useTranslations } from "next-intl";
import { type lowestGoal, PLAUSIBLE } from "@/lib/nutrition/calorie-goal";
import { ADULT_AGE } from "@/lib/nutrition/person";
import { MeasureField } from "../ui/measure-field";
import { useWording } from "../ui/use-wording";
import type { DraftProps } from "./goal-draft";

type Props = DraftProps & { readonly lowest: ReturnType<typeof lowestGoal> };

export function CalorieField({ draft, onChange, lowest }: Props) {
  const t = useTranslations();
  const wording = useWording();
  if (!wording.showsEnergy) return <p className="text-sm text-muted">{t("goals.hidden")}</p>;
  const tooLow = Math.round(draft.kcal ?? lowest.kcal) < lowest.kcal;
  const refusal = t("goals.tooLow", {
    energy: wording.kcal(lowest.kcal),
    reason: t(`profile.goal.safeguards.${lowest.safeguard}`, { age: ADULT_AGE }),
  });
  return (
    <MeasureField
      quantity="energy"
      label={t("goals.energyADay")}
      bounds={PLAUSIBLE.goalKcal}
      value={draft.kcal}
      problem={tooLow ? refusal : undefined}
      onChange={(kcal) => onChange({ ...draft, kcal })}
    />
  );
}
