import { ChevronDown, ListTree } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FoodsById, ingredientItems } from "@/lib/diary/meal-item";
import type { MealItem } from "@/lib/store/kinds/meal";
import { Button } from "../ui/button";
import { useWording } from "../ui/use-wording";
import { useCatalogueFoods } from "./use-catalogue-foods";

interface Props {
  readonly item: MealItem;
  readonly onSplit: (foods: FoodsById) => void;
}

export function Ingredients({ item, onSplit }: Props) {
  const t = useTranslations("editor.ingredients");
  const wording = useWording();
  const foods = useCatalogueFoods(item.food.ingredients?.map(({ foodId }) => foodId) ?? []);
  const ingredients = ingredientItems(item, foods);
  if (ingredients.length === 0) return null;

  return (
    <details className="group border-t border-line">
      <summary className="flex min-h-12 list-none items-center justify-between px-4 text-sm font-semibold [&::-webkit-details-marker]:hidden">
        {t("title", { count: ingredients.length })}
        <ChevronDown size={18} className="text-muted transition group-open:rotate-180" />
      </summary>
      <div className="space-y-3 px-4 pb-4">
        <dl className="space-y-1.5 text-sm">
          {ingredients.map(({ id, food, grams }) => (
            <div key={id} className="flex justify-between gap-3">
              <dt>{wording.food(food)}</dt>
              <dd className="whitespace-nowrap text-muted tabular-nums">{wording.amount(grams)}</dd>
            </div>
          ))}
        </dl>
        <Button icon={ListTree} className="w-full" onClick={() => onSplit(foods)}>
          {t("split")}
        </Button>
      </div>
    </details>
  );
}
