import { useTranslations } from "next-intl";
import { PLAUSIBLE } from "@/lib/nutrition/calorie-goal";
import { GENDERS } from "@/lib/nutrition/person";
import { Field } from "../ui/field";
import { NumberField } from "../ui/number-field";
import { Segmented } from "../ui/segmented";
import { useToday } from "../ui/use-today";
import { type AnswerProps, plausibleBirthDate } from "./answers";

export function BodyFields({ answers, onChange }: AnswerProps) {
  const t = useTranslations();
  const today = useToday();
  const birthProblem = answers.birthDate
    ? t("profile.implausibleAge", PLAUSIBLE.ageYears)
    : t("common.field.notADate");

  return (
    <div className="space-y-5">
      <Field
        type="date"
        label={t("profile.birthDate")}
        autoComplete="bday"
        max={today}
        value={answers.birthDate}
        problem={plausibleBirthDate(answers.birthDate, today) ? undefined : birthProblem}
        onChange={(event) => onChange({ ...answers, birthDate: event.currentTarget.value })}
      />
      <Segmented
        label={t("profile.gender")}
        options={GENDERS}
        nameOf={(gender) => t(`profile.genders.${gender}`)}
        value={answers.gender}
        onChange={(gender) => onChange({ ...answers, gender })}
      />
      <div className="grid grid-cols-2 gap-3">
        <NumberField
          label={t("profile.height")}
          unit={t("common.units.cm")}
          bounds={PLAUSIBLE.heightCm}
          value={answers.heightCm}
          onChange={(heightCm) => onChange({ ...answers, heightCm })}
        />
        <NumberField
          label={t("profile.weight")}
          unit={t("common.units.kg")}
          bounds={PLAUSIBLE.weightKg}
          value={answers.weightKg}
          onChange={(weightKg) => onChange({ ...answers, weightKg })}
        />
      </div>
    </div>
  );
}
