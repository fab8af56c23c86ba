import { useLiveQuery } from "dexie-react-hooks";
import { Scale } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { latestWeight, logWeight } from "@/lib/diary/weights";
import { PLAUSIBLE } from "@/lib/nutrition/calorie-goal";
import { type Day, parseDay } from "@/lib/store/day";
import { store } from "@/lib/store/store";
import { Callout } from "../ui/callout";
import { Field } from "../ui/field";
import { MeasureField } from "../ui/measure-field";
import { SheetForm } from "../ui/sheet-form";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";

/** A change this large since the last weigh-in is more often a slip, or pounds for kilograms. */
const SURPRISING_SHARE = 0.1;
const EARLIEST_DAY = "1900-01-01";

/** Logs a weight for `day`, or for today, in place of any that the day has. */
export function WeightSheet({ day: opened, onClose }: { day?: Day; onClose: () => void }) {
  const t = useTranslations();
  const wording = useWording();
  const today = useToday();
  const [date, setDate] = useState<string>(opened ?? today);
  const [typed, setTyped] = useState<{ kg: number | undefined }>();
  const day = date >= EARLIEST_DAY ? parseDay(date) : undefined;
  const last = useLiveQuery(() => latestWeight(store, day ?? today), [day, today]);
  const kg = typed ? typed.kg : last && last.day === day ? last.kg : undefined;
  const dayProblem = day ? day > today && t("weight.future") : t("common.field.notADate");
  const lastSeen = last && {
    weight: wording.bodyWeight(last.kg),
    day: wording.day(last.day, today),
  };

  return (
    <SheetForm
      title={t("weight.log")}
      onClose={onClose}
      onSave={() => (day && kg ? logWeight(store, day, kg, today) : undefined)}
    >
      <div className="grid grid-cols-2 gap-3">
        <MeasureField
          data-autofocus
          quantity="body"
          label={t("weight.title")}
          bounds={PLAUSIBLE.weightKg}
          value={kg}
          onChange={(next) => setTyped({ kg: next })}
        />
        <Field
          type="date"
          label={t("weight.date")}
          max={today}
          value={date}
          problem={dayProblem || undefined}
          onChange={(event) => setDate(event.currentTarget.value)}
        />
      </div>
      {last && kg && Math.abs(kg / last.kg - 1) > SURPRISING_SHARE && (
        <Callout icon={Scale}>
          {t("weight.surprising", { change: wording.weightChange(kg - last.kg) })}
        </Callout>
      )}
      <div className="space-y-1 text-sm text-muted">
        {lastSeen && (
          <p className="font-medium text-ink">
            {t(last.day === day ? "weight.replaces" : "weight.last", lastSeen)}
          </p>
        )}
        <p>{t("weight.tip")}</p>
      </div>
    </SheetForm>
  );
}
