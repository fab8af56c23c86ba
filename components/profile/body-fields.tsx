import { useTranslations } from "next-intl";
import { PLAUSIBLE } from "@/lib/nutrition/calorie-goal";
import { GENDERS } from "@/lib/nutrition/person";
import { Field } from "../ui/field";
import { MeasureField } from "../ui/measure-field";
import { NumberField } from "../ui/number-field";
import { Segmented } from "../ui/segmented";
import { useDisplay } from "../ui/use-display";
import { useToday } from "../ui/use-today";
import { type AnswerProps, plausibleBirthDate } from "./answers";
import { FeetAndInchesFields } from "./feet-and-inches-fields";
import { MaternityChoice } from "./maternity-choice";

export function BodyFields({ answers, onChange }: AnswerProps) {
  const t = useTranslations();
  const today = useToday();
  const [display] = useDisplay();
  const setHeight = (heightCm: number | undefined) => onChange({ ...answers, heightCm });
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
      {answers.gender && answers.gender !== "male" && (
        <MaternityChoice answers={answers} onChange={onChange} />
      )}
      <div className={`grid gap-3 ${display.body === "metric" ? "grid-cols-2" : "grid-cols-3"}`}>
        {display.body === "metric" ? (
          <NumberField
            label={t("profile.height")}
            unit={t("common.units.cm")}
            bounds={PLAUSIBLE.heightCm}
            value={answers.heightCm}
            onChange={setHeight}
          />
        ) : (
          <FeetAndInchesFields cm={answers.heightCm} onChange={setHeight} />
        )}
        <MeasureField
          quantity="body"
          label={t("profile.weight")}
          bounds={PLAUSIBLE.weightKg}
          value={answers.weightKg}
          onChange={(weightKg) => onChange({ ...answers, weightKg })}
        />
      </div>
    </div>
  );
}
