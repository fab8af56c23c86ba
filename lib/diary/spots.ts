import { grams } from "../nutrition/units";
import type { MealItem } from "../store/kinds/meal";
import type { SeenFood } from "../vision/reading";
import { areaOf, encloses } from "./outlines";

/** A food keeps at least this share of its weight when a spot is taken out of it. */
const LEAST_LEFT = 0.2;

/** The listed food whose weight already counts what was found at a tapped spot. */
export function hostOf(spot: SeenFood, items: readonly MealItem[]): MealItem | undefined {
  const outlinesOf = (item: MealItem) => item.sighting?.outlines ?? [];
  // A spot that was added before lies inside the food it came out of, so the smallest wins.
  const [around] = items
    .filter((item) => encloses(outlinesOf(item), spot.anchor))
    .sort((a, b) => areaOf(outlinesOf(a)) - areaOf(outlinesOf(b)));
  // Outlines are coarse: a tap on a food's edge can fall just outside its own.
  const touching = (item: MealItem) =>
    isSameFood(spot, item) && spot.outlines.flat().some((at) => encloses(outlinesOf(item), at));
  return around ?? items.find(touching);
}

/** Whether the spot is this food, or what the model took it for before the user corrected it. */
export function isSameFood(spot: SeenFood, item: MealItem): boolean {
  return [item.food.id, item.sighting?.guesses[0]?.foodId].includes(spot.foodId);
}

/** The spot as a question among its other names, once the user says that the first is wrong. */
export function asSomethingElse(spot: SeenFood, host: MealItem): SeenFood | undefined {
  const [next, ...alternatives] = spot.alternatives.filter(({ foodId }) => foodId !== host.food.id);
  return next && { ...spot, habit: undefined, ...next, alternatives, unsure: true, learned: false };
}

/** A food less the area of a spot that now has a row of its own. */
export function withoutSpot(host: MealItem, spot: SeenFood): MealItem {
  const { sighting, estimate } = host;
  if (!sighting) return host;
  const left = Math.max(LEAST_LEFT, 1 - areaOf(spot.outlines) / (areaOf(sighting.outlines) || 1));
  const less = <Weighed extends { grams: number }>(weighed: Weighed) => ({
    ...weighed,
    grams: grams(weighed.grams * left),
  });
  return {
    ...host,
    sighting: { ...sighting, guesses: sighting.guesses.map(less) },
    estimate: estimate && less(estimate),
  };
}

/** Undoes `withoutSpot` on the item that was `host`, keeping any amount that the user gave since. */
export function withSpotBack(item: MealItem, host: MealItem | undefined): MealItem {
  if (item.id !== host?.id || item.food.id !== host.food.id) return item;
  return { ...item, sighting: host.sighting, estimate: host.estimate };
}
