import { useCallback } from "react";
import type { Food } from "@/lib/foods/food";
import type { MealItem } from "@/lib/store/kinds/meal";
import { Sheet } from "../ui/sheet";
import { SearchPanel } from "./search-panel";
import { useFamiliar } from "./use-familiar";

interface Props {
  readonly title: string;
  /** Words to start from. */
  readonly start?: string;
  readonly onPick: (food: Food) => void;
  readonly onClose: () => void;
}

/** Asks for one food, as when renaming. To add foods with their amounts, use `AddFoods`. */
export function FoodSearch({ title, start, onPick, onClose }: Props) {
  const familiar = useFamiliar();
  const pick = useCallback((item: MealItem) => onPick(item.food), [onPick]);
  return (
    <Sheet title={title} onClose={onClose}>
      <SearchPanel familiar={familiar} start={start} onPick={pick} />
    </Sheet>
  );
}
