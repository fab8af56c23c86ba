import { useTranslations } from "next-intl";
import { parseBarcode } from "@/lib/foods/barcodes/barcode";
import { Field, type FieldProps } from "../ui/field";

type Props = Omit<FieldProps, "value" | "onChange"> & {
  readonly value: string;
  readonly optional?: boolean;
  readonly onChange: (text: string) => void;
};

export function BarcodeField({ value, optional, problem, onChange, ...field }: Props) {
  const t = useTranslations("scanner.problems");
  const parsed = parseBarcode(value);
  const refused = "problem" in parsed && !(optional && value.trim() === "");
  return (
    <Field
      {...field}
      inputMode="numeric"
      autoComplete="off"
      maxLength={30}
      value={value}
      problem={refused ? t(parsed.problem) : problem}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}
