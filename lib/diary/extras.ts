import type { Food, FoodGroup } from "../foods/food";
import type { Portion } from "../foods/portion";
import { grams } from "../nutrition/units";
import type { MealItem } from "../store/kinds/meal";
import { ITEM_GRAMS, itemFromFood } from "./meal-item";

interface Extra {
  readonly foodId: string;
  /** What one tap adds. */
  readonly spoon: Portion["unit"];
  /** How usual it is with a group of foods, or with a food whose id has this word: 1 to 3. */
  readonly groups: Partial<Record<FoodGroup, number>>;
  readonly words: RegExp;
}

/** What adds calories to a meal without showing in its photo. */
export const EXTRAS = {
  oil: {
    foodId: "cooking-oil",
    spoon: "teaspoon",
    groups: { meat: 2, seafood: 2, eggs: 2, vegetables: 2, legumes: 1, grains: 1, salads: 1 },
    words: /\b(tofu|noodles)\b/,
  },
  butter: {
    foodId: "butter",
    spoon: "teaspoon",
    groups: { bread: 3, grains: 1, eggs: 1, vegetables: 1, seafood: 1 },
    words: /\b(potato|potatoes|corn|pancakes|waffles)\b/,
  },
  dressing: {
    foodId: "vinaigrette",
    spoon: "tablespoon",
    groups: { salads: 3 },
    words: /\b(lettuce|cucumber|tomato|tomatoes|arugula|rocket|greens)\b/,
  },
  sugar: {
    foodId: "sugar",
    spoon: "teaspoon",
    groups: { drinks: 2, fruit: 1, dairy: 1 },
    words: /\b(coffee|tea|espresso|latte|cappuccino|yogurt|oatmeal|porridge|crepes?)\b/,
  },
} as const satisfies Record<string, Extra>;

export type ExtraName = keyof typeof EXTRAS;

const NAMED_FOOD = 3;

export function isExtra({ food }: MealItem): boolean {
  return Object.values(EXTRAS).some(({ foodId }) => foodId === food.id);
}

/** All the extras, those that go best with these foods first. */
export function extrasFor(items: readonly MealItem[]): ExtraName[] {
  const suitability = ({ groups, words }: Extra) =>
    items.reduce(
      (total, { food }) => total + (words.test(food.id) ? NAMED_FOOD : (groups[food.group] ?? 0)),
      0,
    );
  return (Object.keys(EXTRAS) as ExtraName[]).sort(
    (a, b) => suitability(EXTRAS[b]) - suitability(EXTRAS[a]),
  );
}

export function spoonOf(name: ExtraName, food: Food): Portion | undefined {
  return food.portions.find(({ unit }) => unit === EXTRAS[name].spoon);
}

/** One more spoon of a food: on its row if it has one, or else on a new row. */
export function withSpoon(
  items: readonly MealItem[],
  itemId: string,
  food: Food,
  spoon: Portion,
): MealItem[] {
  const listed = items.find((item) => item.food.id === food.id);
  const total = (listed?.grams ?? 0) + spoon.grams;
  const spooned: MealItem = {
    ...(listed ?? itemFromFood(itemId, food)),
    grams: grams(Math.min(ITEM_GRAMS.max, Math.round(total * 100) / 100)),
    portion: spoon,
    amountFrom: "user",
  };
  return listed ? items.map((item) => (item === listed ? spooned : item)) : [...items, spooned];
}
