import { useTranslations } from "next-intl";
import type { Nutrient, NutrientTotal } from "@/lib/nutrition/nutrients";
import { useWording } from "../ui/use-wording";

/** Writes any nutrient of a total, so that unknown never reads as zero, nor partial as whole. */
export function useTotalWording() {
  const t = useTranslations("common");
  const wording = useWording();
  return (total: NutrientTotal, nutrient: Nutrient): string => {
    if (nutrient === "kcal" && !wording.showsEnergy) return "";
    const amount = total.amounts[nutrient];
    if (amount === undefined) return t("unknown");
    const written = wording.nutrient(nutrient, amount);
    return total.partial.includes(nutrient) ? t("atLeast", { amount: written }) : written;
  };
}
