import { useTranslations } from "next-intl";
import { portionCount } from "@/lib/diary/portion-count";
import { totalOf } from "@/lib/diary/totals";
import type { MealItem } from "@/lib/store/kinds/meal";
import { useWording } from "../ui/use-wording";
import { useTotalWording } from "./use-total-wording";

export function useHelpingWording() {
  const t = useTranslations("foods.portions");
  const wording = useWording();
  const totalWording = useTotalWording();
  const portion = ({ grams, portion: given }: MealItem) =>
    given && portionCount(grams, given) > 0
      ? t(given.unit, { count: portionCount(grams, given) })
      : "";
  return {
    /** "2 slices"; empty if the amount was given by weight. */
    portion,
    /** "2 slices · 50 g". A quick add has no weight to show. */
    amount: (item: MealItem) =>
      item.food.unweighed ? "" : wording.line(portion(item), wording.amount(item.grams)),
    kcal: (items: readonly MealItem[]) => totalWording(totalOf(items), "kcal"),
  };
}
