import { useTranslations } from "next-intl";
import { PACES, reasonAgainstDeficit } from "@/lib/nutrition/calorie-goal";
import { Segmented } from "../ui/segmented";
import { useToday } from "../ui/use-today";
import { type AnswerProps, answeredBody } from "./answers";

/** Absent where there is no change of weight to pace. */
export function PaceChoice({ answers, onChange }: AnswerProps) {
  const t = useTranslations("profile");
  const body = answeredBody(answers, useToday());
  if (!body || body.aim === "maintain") return null;
  if (body.aim === "lose" && reasonAgainstDeficit(body)) return null;
  return (
    <Segmented
      label={t("pace")}
      options={PACES}
      nameOf={(pace) => t(`paces.${pace}`)}
      value={answers.pace}
      onChange={(pace) => onChange({ ...answers, pace })}
    />
  );
}
