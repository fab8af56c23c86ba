import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ingredientItems } from "@/lib/diary/meal-item";
import type { MealItem } from "@/lib/store/kinds/meal";
import { useCatalogueFoods } from "../editor/use-catalogue-foods";

interface Props {
  readonly dish: MealItem;
  readonly row: (ingredient: MealItem) => ReactNode;
}

export function DishIngredients({ dish, row }: Props) {
  const t = useTranslations("me.eaten");
  const foods = useCatalogueFoods(dish.food.ingredients?.map(({ foodId }) => foodId) ?? []);
  return (
    <ul aria-label={t("ingredients")} className="border-l-2 border-line pl-3 empty:hidden">
      {ingredientItems(dish, foods).map(row)}
    </ul>
  );
}
