import { useTranslations } from "next-intl";
import type { LoggedMeal } from "@/lib/diary/meals";
import { Chip } from "../ui/chip";
import { setInQuery } from "../ui/use-query-choice";
import { useWording } from "../ui/use-wording";

export function MealChoice({ meals, chosen }: { meals: readonly LoggedMeal[]; chosen?: string }) {
  const t = useTranslations();
  const wording = useWording();
  const sharesSlot = ({ content }: LoggedMeal) =>
    meals.filter((other) => other.content.slot === content.slot).length > 1;
  return (
    <fieldset
      aria-label={t("report.scope")}
      className="-mx-4 -my-1 flex min-w-0 gap-1.5 overflow-x-auto px-4 py-1 *:shrink-0 sm:flex-wrap"
    >
      <Chip aria-pressed={!chosen} onClick={() => setInQuery("meal", undefined)}>
        {t("report.wholeDay")}
      </Chip>
      {meals.map((meal) => (
        <Chip
          key={meal.id}
          aria-pressed={meal.id === chosen}
          onClick={() => setInQuery("meal", meal.id)}
        >
          {wording.line(
            t(`common.shortSlots.${meal.content.slot}`),
            sharesSlot(meal) && wording.time(meal.content.time),
          )}
        </Chip>
      ))}
    </fieldset>
  );
}
