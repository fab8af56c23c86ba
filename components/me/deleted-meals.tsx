import { useLiveQuery } from "dexie-react-hooks";
import { useTranslations } from "next-intl";
import { mealKind } from "@/lib/store/kinds/meal";
import { store } from "@/lib/store/store";
import { RESTORABLE_DAYS, recentlyDeleted } from "@/lib/store/tombstones";
import { SectionCard } from "../ui/section-card";
import { DeletedMealRow } from "./deleted-meal-row";

export function DeletedMeals() {
  const t = useTranslations("me.deleted");
  const meals = useLiveQuery(() => recentlyDeleted(store, mealKind), []) ?? [];
  if (meals.length === 0) return null;
  return (
    <SectionCard title={t("title")}>
      <p className="text-sm text-muted">{t("some", { days: RESTORABLE_DAYS })}</p>
      <ul className="mt-4 space-y-3">
        {meals.map((meal) => (
          <DeletedMealRow key={meal.id} meal={meal} />
        ))}
      </ul>
    </SectionCard>
  );
}
