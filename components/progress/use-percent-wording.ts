import { useFormatter, useTranslations } from "next-intl";

/** Writes a whole percentage, marked if it is only a lower bound. */
export function usePercentWording() {
  const t = useTranslations("common");
  const format = useFormatter();
  return (percent: number, partial = false): string => {
    const amount = format.number(percent / 100, { style: "percent" });
    return partial ? t("atLeast", { amount }) : amount;
  };
}
