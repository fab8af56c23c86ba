import { createContext, use } from "react";
import type { Habits } from "@/lib/diary/habits";
import type { MealItem } from "@/lib/store/kinds/meal";

/** What the rows of a search do. */
export interface Picking {
  readonly habits: Habits | undefined;
  readonly pick: (item: MealItem) => void;
  /** Given where several foods can be ticked in one go. */
  readonly basket?: Basket;
}

export interface Basket {
  readonly items: readonly MealItem[];
  readonly toggle: (item: MealItem) => void;
}

export const PickingContext = createContext<Picking | undefined>(undefined);

export function usePicking(): Picking {
  const picking = use(PickingContext);
  if (!picking) throw new Error("A food list must be inside a SearchPanel.");
  return picking;
}
