import { Armchair, Bike, Dumbbell, Footprints } from "lucide-react";
import { useTranslations } from "next-intl";
import { ACTIVITIES } from "@/lib/nutrition/predicted-expenditure";
import { ChoiceList } from "../ui/choice-list";
import type { AnswerProps } from "./answers";

const ICONS = { sedentary: Armchair, light: Footprints, moderate: Bike, high: Dumbbell };

export function ActivityChoice({ answers, onChange }: AnswerProps) {
  const t = useTranslations("profile");
  return (
    <ChoiceList
      label={t("activity")}
      options={ACTIVITIES}
      describe={(activity) => ({
        name: t(`activities.${activity}.name`),
        detail: t(`activities.${activity}.detail`),
        icon: ICONS[activity],
      })}
      value={answers.activity}
      onChange={(activity) => onChange({ ...answers, activity })}
    />
  );
}
