import { useTranslations } from "next-intl";
import { useState } from "react";
import { bodyOn, chooseGoal, type Plan, saveProfile } from "@/lib/diary/profile";
import { lowestGoal, PLAUSIBLE } from "@/lib/nutrition/calorie-goal";
import { waterToDrink } from "@/lib/nutrition/reference-intakes";
import { store } from "@/lib/store/store";
import { AimChoice } from "../profile/aim-choice";
import { type Answers, completeProfile } from "../profile/answers";
import { GoalPreview } from "../profile/goal-preview";
import { GoalWeightField } from "../profile/goal-weight-field";
import { PaceChoice } from "../profile/pace-choice";
import { MeasureField } from "../ui/measure-field";
import { Segmented } from "../ui/segmented";
import { SheetForm } from "../ui/sheet-form";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";
import { CalorieField } from "./calorie-field";
import { choicesIn, draftOf, METHODS } from "./goal-draft";
import { MacroFields } from "./macro-fields";
import { SplitChoice } from "./split-choice";

export function GoalSheet({ saved, onClose }: { saved: Plan; onClose: () => void }) {
  const t = useTranslations("goals");
  const wording = useWording();
  const today = useToday();
  const [draft, setDraft] = useState(() => draftOf(saved));
  const [answers, setAnswers] = useState<Answers | undefined>(saved.profile);
  const profile = answers && completeProfile(answers, today);
  const body = profile && bodyOn(profile, today);
  const choices = choicesIn(draft);
  const editing = { draft, onChange: setDraft };

  function save() {
    if (!choices) return undefined;
    return profile
      ? saveProfile(store, profile, today, choices)
      : chooseGoal(store, choices, today);
  }

  return (
    <SheetForm title={t("change")} onClose={onClose} onSave={save}>
      <Segmented
        label={t("method")}
        options={METHODS.filter((method) => profile || method !== "profile")}
        nameOf={(method) => t(`methods.${method}`)}
        value={draft.method}
        onChange={(method) => setDraft({ ...draft, method })}
      />
      {draft.method === "calories" && (
        <CalorieField {...editing} lowest={lowestGoal(body, saved.goal?.chosen)} />
      )}
      {draft.method === "macros" && <MacroFields {...editing} />}
      {answers && (
        <>
          <AimChoice answers={answers} onChange={setAnswers} />
          {draft.method === "profile" && <PaceChoice answers={answers} onChange={setAnswers} />}
          <GoalWeightField answers={answers} onChange={setAnswers} />
        </>
      )}
      {draft.method !== "macros" && <SplitChoice {...editing} />}
      <MeasureField
        optional
        quantity="water"
        label={t("waterADay")}
        placeholder={t("suggested", { amount: wording.water(waterToDrink(body)) })}
        bounds={PLAUSIBLE.waterGoalMl}
        value={draft.waterMl}
        onChange={(waterMl) => setDraft({ ...draft, waterMl })}
      />
      {choices && <GoalPreview profile={profile} choices={choices} />}
      <p className="text-sm text-muted">{t("fromToday")}</p>
    </SheetForm>
  );
}
