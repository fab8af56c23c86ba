import { useTranslations } from "next-intl";
import { isPregnant } from "@/lib/nutrition/person";
import { Segmented } from "../ui/segmented";
import type { AnswerProps } from "./answers";

const STATES = ["neither", "pregnant", "breastfeeding"] as const;
const TRIMESTERS = ["trimester1", "trimester2", "trimester3"] as const;
const FIRST_ANSWER = {
  neither: undefined,
  pregnant: "trimester1",
  breastfeeding: "breastfeeding",
} as const;

export function MaternityChoice({ answers, onChange }: AnswerProps) {
  const t = useTranslations("profile.maternity");
  const otherwise = answers.maternity ? "breastfeeding" : "neither";
  return (
    <>
      <Segmented
        label={t("question")}
        options={STATES}
        nameOf={(state) => t(state)}
        value={isPregnant(answers) ? "pregnant" : otherwise}
        onChange={(state) => onChange({ ...answers, maternity: FIRST_ANSWER[state] })}
      />
      {isPregnant(answers) && (
        <Segmented
          label={t("trimester")}
          options={TRIMESTERS}
          nameOf={(trimester) => t(trimester)}
          value={TRIMESTERS.find((trimester) => trimester === answers.maternity)}
          onChange={(maternity) => onChange({ ...answers, maternity })}
        />
      )}
    </>
  );
}
