import { useTranslations } from "next-intl";
import { lowestGoalWeight, PLAUSIBLE, takesGoalWeight } from "@/lib/nutrition/calorie-goal";
import { MeasureField } from "../ui/measure-field";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";
import { type AnswerProps, answeredBody } from "./answers";

export function GoalWeightField({ answers, onChange }: AnswerProps) {
  const t = useTranslations("profile");
  const wording = useWording();
  const body = answeredBody(answers, useToday());
  if (!body || !takesGoalWeight(body)) return null;
  const lowest = lowestGoalWeight(body);
  // Compared as shown, so that the weight named in the refusal is itself accepted.
  const tooLow =
    wording.shown("body", answers.goalWeightKg ?? lowest) < wording.shown("body", lowest);
  return (
    <MeasureField
      optional
      quantity="body"
      label={t("goalWeight")}
      placeholder={t("optional")}
      bounds={PLAUSIBLE.weightKg}
      value={answers.goalWeightKg}
      problem={tooLow ? t("goalWeightTooLow", { weight: wording.bodyWeight(lowest) }) : undefined}
      onChange={(goalWeightKg) => onChange({ ...answers, goalWeightKg })}
    />
  );
}
