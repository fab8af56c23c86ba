import { type Food, ingredientsIn } from "../foods/food";
import type { Bounds } from "../nutrition/typed-number";
import { type Grams, grams } from "../nutrition/units";
import type { MealItem, Sighting } from "../store/kinds/meal";
import type { Guess, SeenFood } from "../vision/reading";

export const ITEM_GRAMS: Bounds = { min: 0.1, max: 5000 };

export type FoodsById = ReadonlyMap<string, Food>;

export function itemFromFood(id: string, food: Food): MealItem {
  return {
    id,
    food: snapshot(food),
    grams: food.usualGrams,
    nameFrom: "user",
    amountFrom: "usual",
  };
}

export function itemFromSighting(id: string, seen: SeenFood, food: Food): MealItem {
  const best = plainGuess(seen);
  return {
    id,
    food: snapshot(food),
    grams: best.grams,
    nameFrom: "photo",
    amountFrom: "photo",
    sighting: sightingOf(seen),
    estimate: { grams: best.grams, scaling: seen.scaling },
  };
}

export function sightingOf(seen: SeenFood): Sighting {
  const { unsure, learned, outlines, anchor, frame, scaling } = seen;
  const guesses = [seen, ...seen.alternatives].map(plainGuess);
  return { guesses, unsure, learned, outlines, anchor, frame, scaling };
}

/** An item without its ties to a photo, for another meal. */
export function detached({ sighting: _seen, estimate: _read, ...item }: MealItem): MealItem {
  return item;
}

/** The model was unsure of this food, and the user has not yet answered. */
export function isInDoubt(item: MealItem): boolean {
  return item.nameFrom === "photo" && item.sighting?.unsure === true;
}

/** The same helping under another name. An amount that the user gave stays as it is. */
export function renamed(item: MealItem, food: Food): MealItem {
  if (food.id === item.food.id) return { ...item, nameFrom: "user" };
  const guess = item.sighting?.guesses.find(({ foodId }) => foodId === food.id);
  const amounts = { photo: guess?.grams ?? item.grams, usual: food.usualGrams, user: item.grams };
  return {
    ...item,
    food: snapshot(food),
    // A quick add's 100 is not a weight to carry over to a real food.
    grams: item.food.unweighed ? food.usualGrams : amounts[item.amountFrom],
    estimate:
      guess && item.sighting
        ? { grams: guess.grams, scaling: item.sighting.scaling }
        : item.estimate,
    portion: undefined,
    nameFrom: "user",
  };
}

/** A dish as separate foods, or nothing if any of them is missing from `foods`. */
export function ingredientItems(dish: MealItem, foods: FoodsById): MealItem[] {
  const ingredients = ingredientsIn(dish.food, dish.grams);
  const items = ingredients.flatMap((ingredient, index): MealItem | [] => {
    const food = foods.get(ingredient.foodId);
    if (!food) return [];
    return {
      ...itemFromFood(`${dish.id}/${index}`, food),
      grams: tidyGrams(ingredient.grams),
      amountFrom: dish.amountFrom,
      estimate: dish.estimate && {
        ...dish.estimate,
        grams: grams((dish.estimate.grams * ingredient.grams) / dish.grams),
      },
    };
  });
  return items.length === ingredients.length ? items : [];
}

/** Whole grams, or tenths for a pinch: more digits would claim a precision that is not there. */
export function tidyGrams(amount: number): Grams {
  const rounded = amount < 10 ? Math.round(amount * 10) / 10 : Math.round(amount);
  return grams(Math.min(ITEM_GRAMS.max, Math.max(ITEM_GRAMS.min, rounded)));
}

function plainGuess({ foodId, confidence, grams: amount, habit }: Guess): Guess {
  return { foodId, confidence, grams: tidyGrams(amount), habit };
}

function snapshot({ synonyms: _forSearchOnly, ...food }: Food): Food {
  return food;
}
