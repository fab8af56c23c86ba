import type { Meal, MealItem, MealPlate, Sighting } from "../store/kinds/meal";
import type { Guess, Reading, SeenFood } from "../vision/reading";
import { withSecondView } from "../vision/second-view";
import { onPlateOf } from "../vision/weighing";
import { type FoodsById, itemFromSighting, sightingOf } from "./meal-item";

/**
 * A meal's foods and range after a second photo. Names and amounts that the user gave stay, and a
 * food that they took out does not come back.
 */
export function refinedBy(
  meal: Meal,
  photoId: string,
  second: Reading,
  foods: FoodsById,
): Pick<Meal, "items" | "range"> {
  const sighted = meal.items.flatMap((item) => {
    const seen = item.sighting && seenAs(item.sighting);
    return seen ? { item, seen } : [];
  });
  const dismissed = (meal.reading?.foodIds ?? []).filter((id) =>
    sighted.every(({ seen }) => seen.foodId !== id),
  );
  const both = withSecondView(
    { ...second, foods: sighted.map(({ seen }) => seen), range: meal.range ?? second.range },
    {
      ...second,
      foods: second.foods
        .filter(({ foodId }) => !dismissed.includes(foodId))
        .map((food) => onSamePlate(food, second, meal.reading?.plate)),
    },
  );

  const items = meal.items.map((item) => {
    const seen = both.foods[sighted.findIndex((first) => first.item === item)];
    return seen ? refined(item, seen, foods) : item;
  });
  const hidden = both.foods.slice(sighted.length).flatMap((seen, index): MealItem | [] => {
    const food = foods.get(seen.foodId);
    if (!food || items.some((item) => item.food.id === food.id)) return [];
    const sighting = { ...sightingOf(seen), inSecondPhoto: true };
    return { ...itemFromSighting(`${photoId}/${index}`, seen, food), sighting };
  });
  return { items: [...items, ...hidden], range: both.range };
}

function seenAs({ guesses: [best, ...alternatives], ...sighting }: Sighting): SeenFood | undefined {
  return best && { ...sighting, ...best, alternatives };
}

/** Both photos show one plate, whatever size each reading took it for. */
function onSamePlate(food: SeenFood, { plate }: Reading, first: MealPlate | undefined): SeenFood {
  if (!plate || !first) return food;
  const resized = (guess: Guess) => ({
    ...guess,
    grams: onPlateOf(guess.grams, food.scaling, plate.widthCm, first.readCm),
  });
  return { ...food, ...resized(food), alternatives: food.alternatives.map(resized) };
}

function refined(item: MealItem, seen: SeenFood, foods: FoodsById): MealItem {
  const untouched = item.nameFrom === "photo" && item.amountFrom === "photo";
  const food = foods.get(seen.foodId);
  if (untouched && food) return itemFromSighting(item.id, seen, food);

  const sighting = sightingOf(seen);
  const guessFor = (id: string | undefined) => sighting.guesses.find(({ foodId }) => foodId === id);
  const guess = guessFor(item.food.id) ?? guessFor(item.sighting?.guesses[0]?.foodId);
  return {
    ...item,
    sighting,
    estimate: item.estimate && { ...item.estimate, grams: guess?.grams ?? item.estimate.grams },
  };
}
