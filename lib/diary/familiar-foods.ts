import type { Food } from "../foods/food";
import { addDays, type Day } from "../store/day";
import { mealKind } from "../store/kinds/meal";
import { recordsBetween } from "../store/records";
import type { Store } from "../store/store";

const LOOK_BACK_DAYS = 14;

/** Foods logged lately, the most frequent first. */
export async function familiarFoods(store: Store, today: Day): Promise<Food[]> {
  const meals = await recordsBetween(store, mealKind, addDays(today, -LOOK_BACK_DAYS), today);
  const tally = new Map<string, { food: Food; times: number }>();
  for (const { food } of meals.toReversed().flatMap((meal) => meal.content.items)) {
    const earlier = tally.get(food.id) ?? { food, times: 0 };
    tally.set(food.id, { ...earlier, times: earlier.times + 1 });
  }
  return [...tally.values()].sort((a, b) => b.times - a.times).map(({ food }) => food);
}
