import type { MealItem } from "@/lib/store/kinds/meal";

/** Lets a marker on the photo scroll to its food's card. */
export function itemCardId(item: MealItem): string {
  return `item-${item.id}`;
}
