import { PIN_DIGITS } from "@/lib/settings/pin-lock";
import { Field, type FieldProps } from "../ui/field";

type Props = Omit<FieldProps, "onChange"> & { readonly onChange: (pin: string) => void };

export function PinField({ onChange, ...field }: Props) {
  return (
    <Field
      {...field}
      type="password"
      inputMode="numeric"
      autoComplete="off"
      maxLength={PIN_DIGITS.max}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
