import { useLocale, useTranslations } from "next-intl";
import { useState } from "react";
import {
  type Bounds,
  formatTypedNumber,
  isWithin,
  parseTypedNumber,
} from "@/lib/nutrition/typed-number";
import { Field, type FieldProps } from "./field";

type Props = Omit<FieldProps, "value" | "onChange"> & {
  readonly value: number | undefined;
  readonly bounds: Bounds;
  readonly optional?: boolean;
  /** Called only on typing, so an untouched value is never rounded. Undefined while unusable. */
  readonly onChange: (value: number | undefined) => void;
};

/** Takes a decimal comma or point in any language, and refuses a value outside `bounds`. */
export function NumberField({ value, bounds, optional, onChange, problem, ...field }: Props) {
  const t = useTranslations("common.field");
  const locale = useLocale();
  const [typed, setTyped] = useState<{ text: string; value: number | undefined }>();
  const [lastValue, setLastValue] = useState(value);
  if (value !== lastValue) {
    setLastValue(value);
    // A value set from outside, such as by a slider, replaces what was typed.
    if (typed?.value !== value) setTyped(undefined);
  }
  const text = typed?.text ?? (value === undefined ? "" : formatTypedNumber(value, locale));

  function ownProblem(): string | undefined {
    if (text.trim() === "") return optional ? undefined : t("required");
    const number = parseTypedNumber(text, locale, bounds);
    if (number === undefined) return t("notANumber");
    return isWithin(number, bounds) ? undefined : t("outOfRange", { ...bounds });
  }

  function type(nextText: string) {
    const number = parseTypedNumber(nextText, locale, bounds);
    const usable = number !== undefined && isWithin(number, bounds) ? number : undefined;
    setTyped({ text: nextText, value: usable });
    onChange(usable);
  }

  return (
    <Field
      {...field}
      inputMode="decimal"
      autoComplete="off"
      maxLength={12}
      value={text}
      problem={ownProblem() ?? problem}
      onFocus={(event) => event.currentTarget.select()}
      onChange={(event) => type(event.currentTarget.value)}
    />
  );
}
