import { totalOf } from "../diary/totals";
import type { Food } from "../foods/food";
import type { Nutrient, NutrientTotal } from "../nutrition/nutrients";
import type { MealItem } from "../store/kinds/meal";

/** All the helpings of one food. */
export interface EatenFood {
  readonly food: Food;
  readonly total: NutrientTotal;
}

export interface Sources {
  /** Largest first. Their amounts add up to the total. */
  readonly supplied: readonly { food: Food; amount: number; share: number }[];
  /** Foods with no figure for the nutrient. */
  readonly unknown: readonly Food[];
}

export function eatenFoods(items: readonly MealItem[]): EatenFood[] {
  const foods = new Map(items.map(({ food }) => [food.id, food]));
  return [...foods.values()].map((food) => ({
    food,
    total: totalOf(items.filter((item) => item.food.id === food.id)),
  }));
}

export function sourcesOf(nutrient: Nutrient, eaten: readonly EatenFood[]): Sources {
  const amounts = eaten.flatMap(({ food, total }) => {
    const amount = total.amounts[nutrient];
    return amount ? { food, amount } : [];
  });
  const whole = amounts.reduce((sum, { amount }) => sum + amount, 0);
  const lacksFigure = ({ total }: EatenFood) =>
    total.amounts[nutrient] === undefined || total.partial.includes(nutrient);
  return {
    supplied: amounts
      .sort((a, b) => b.amount - a.amount)
      .map((source) => ({ ...source, share: source.amount / whole })),
    unknown: eaten.filter(lacksFigure).map(({ food }) => food),
  };
}
