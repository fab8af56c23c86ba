import { quickFood } from "@/lib/diary/quick-add";
import type { Food } from "@/lib/foods/food";
import { nutrientsIn } from "@/lib/nutrition/nutrients";
import type { MealItem } from "@/lib/store/kinds/meal";
import { QuickFields } from "./quick-fields";

interface Props {
  readonly item: MealItem;
  readonly onChange: (food: Food) => void;
}

/** Stands in for the amount of a quick add, which has figures but no weight. */
export function QuickAmounts({ item: { food, grams }, onChange }: Props) {
  return (
    <QuickFields
      figures={nutrientsIn(food, grams)}
      onChange={(figures) => onChange(quickFood(figures, food.names))}
    />
  );
}
