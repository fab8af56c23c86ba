import type { MealItem } from "../store/kinds/meal";
import { detached } from "./meal-item";

/** Last time's foods and amounts in place of the model's. What the user added by hand stays. */
export function asLastTime(
  items: readonly MealItem[],
  earlier: readonly MealItem[],
  idPrefix: string,
): MealItem[] {
  const unmatched = new Set(items);
  const repeated = earlier.map((last, index): MealItem => {
    const seen = [...unmatched].find((item) => item.food.id === last.food.id);
    if (seen) unmatched.delete(seen);
    const id = `${idPrefix}/again/${index}`;
    return { ...detached(last), id, nameFrom: "user", sighting: seen?.sighting };
  });
  const added = [...unmatched].filter((item) => !item.sighting && item.amountFrom !== "photo");
  return [...repeated, ...added];
}

/** Whether taking the earlier meal would change nothing. */
export function isSameAs(items: readonly MealItem[], earlier: readonly MealItem[]): boolean {
  const rows = (list: readonly MealItem[]) =>
    list.map(({ food, grams }) => `${food.id} ${grams}`).sort();
  return rows(items).join() === rows(earlier).join();
}
