import { Equal, TrendingDown, TrendingUp } from "lucide-react";
import { useTranslations } from "next-intl";
import { AIMS } from "@/lib/nutrition/calorie-goal";
import { ChoiceList } from "../ui/choice-list";
import type { AnswerProps } from "./answers";

const ICONS = { lose: TrendingDown, maintain: Equal, gain: TrendingUp };

export function AimChoice({ answers, onChange }: AnswerProps) {
  const t = useTranslations("profile");
  return (
    <ChoiceList
      label={t("aim")}
      options={AIMS}
      describe={(aim) => ({
        name: t(`aims.${aim}.name`),
        detail: t(`aims.${aim}.detail`),
        icon: ICONS[aim],
      })}
      value={answers.aim}
      onChange={(aim) => onChange({ ...answers, aim })}
    />
  );
}
