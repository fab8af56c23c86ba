import { useTranslations } from "next-intl";
import type { Macro } from "@/lib/nutrition/macro-goals";
import type { NutrientTotal } from "@/lib/nutrition/nutrients";
import { useWording } from "../ui/use-wording";

/** Writes a total's macronutrient so that unknown never reads as zero, nor partial as whole. */
export function useMacroWording(total: NutrientTotal) {
  const t = useTranslations("common");
  const wording = useWording();
  const nothingEaten = Object.keys(total.amounts).length === 0;
  return (macro: Macro): string => {
    const amount = total.amounts[macro] ?? (nothingEaten ? 0 : undefined);
    if (amount === undefined) return t("unknown");
    const written = wording.grams(amount < 10 ? amount : Math.round(amount));
    return total.partial.includes(macro) ? t("atLeast", { amount: written }) : written;
  };
}
