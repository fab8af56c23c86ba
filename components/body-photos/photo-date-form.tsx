import { useTranslations } from "next-intl";
import { type ReactNode, useRef, useState } from "react";
import { isLoggable } from "@/lib/diary/meal-time";
import { type Day, parseDay } from "@/lib/store/day";
import { Field } from "../ui/field";
import { SheetForm } from "../ui/sheet-form";

interface Props {
  readonly title: string;
  readonly url: string | undefined;
  readonly day: Day;
  readonly today: Day;
  readonly onSave: (day: Day) => Promise<void>;
  readonly onClose: () => void;
  readonly children?: ReactNode;
}

/** Asks when a photo was taken: a "before" is often years old, and its own date is not kept. */
export function PhotoDateForm({ title, url, today, onSave, onClose, children, ...props }: Props) {
  const t = useTranslations();
  const [typed, setTyped] = useState<string>(props.day);
  const saving = useRef<Promise<void>>(undefined);
  const parsed = parseDay(typed);
  const day = parsed && isLoggable(parsed, today) ? parsed : undefined;
  const problem = parsed && parsed > today ? "progress.photos.future" : "common.field.notADate";

  function save() {
    // A double tap must not add the photo twice.
    saving.current ??= day && onSave(day).finally(() => (saving.current = undefined));
    return saving.current;
  }

  return (
    <SheetForm title={title} onSave={save} onClose={onClose}>
      <img src={url} alt="" className="h-72 w-full rounded-2xl bg-well object-contain" />
      <Field
        type="date"
        label={t("progress.photos.takenOn")}
        max={today}
        value={typed}
        problem={day ? undefined : t(problem)}
        onChange={(event) => setTyped(event.currentTarget.value)}
      />
      {children}
    </SheetForm>
  );
}
