import { useTranslations } from "next-intl";
import { useState } from "react";
import type { Edit, EditorState } from "@/lib/diary/meal-editor";
import { FIRST_DIARY_DAY } from "@/lib/diary/meal-time";
import { parseDay } from "@/lib/store/day";
import { SLOTS } from "@/lib/store/kinds/meal";
import { Field } from "../ui/field";
import { Segmented } from "../ui/segmented";
import { useToday } from "../ui/use-today";

interface Props {
  readonly state: EditorState;
  readonly edit: (edit: Edit) => void;
}

export function WhenFields({ state: { day, meal }, edit }: Props) {
  const t = useTranslations();
  const today = useToday();
  // What is in the fields, which the meal follows only when it is usable.
  const [typedDay, setTypedDay] = useState<string>(day);
  const [typedTime, setTypedTime] = useState(meal.time);
  // After a flight west, a meal already logged can lie a day ahead; it must stay editable.
  const [lastDay] = useState(day > today ? day : today);

  function problemWith(text: string): string | undefined {
    const parsed = parseDay(text);
    if (!parsed || parsed < FIRST_DIARY_DAY) return t("common.field.notADate");
    return parsed > lastDay && parsed > today ? t("editor.when.future") : undefined;
  }

  function typeDay(text: string) {
    setTypedDay(text);
    if (!problemWith(text)) edit({ type: "moved", to: { day: parseDay(text) } });
  }

  function typeTime(time: string) {
    setTypedTime(time);
    if (time) edit({ type: "moved", to: { time } });
  }

  return (
    <div className="card space-y-4 p-4">
      <Segmented
        label={t("editor.when.slot")}
        options={SLOTS}
        nameOf={(slot) => t(`common.shortSlots.${slot}`)}
        value={meal.slot}
        onChange={(slot) => edit({ type: "moved", to: { slot } })}
      />
      <div className="grid grid-cols-[6fr_5fr] gap-3">
        <Field
          type="date"
          label={t("editor.when.day")}
          value={typedDay}
          problem={problemWith(typedDay)}
          onChange={(event) => typeDay(event.currentTarget.value)}
        />
        <Field
          type="time"
          label={t("editor.when.time")}
          value={typedTime}
          problem={typedTime ? undefined : t("common.field.required")}
          onChange={(event) => typeTime(event.currentTarget.value)}
        />
      </div>
    </div>
  );
}
