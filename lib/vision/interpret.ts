import { coverage, deepestPoint, edgesOf, type Grid, smoothed } from "./grid";
import { type Helping, helpingsIn } from "./helpings";
import type { Knowledge } from "./knowledge";
import { chanceOfNoFood, lessonNames } from "./naming";
import type { Observation } from "./observe";
import type { Guess, Point, Reading, SeenFood } from "./reading";
import { type Scale, scaleOf } from "./scale";
import { cosine, indexOfMost, quantised } from "./vectors";
import { roundedGrams, weigh } from "./weighing";

const NO_FOOD_ABOVE = 0.35;
/** Below this confidence the editor asks rather than asserts. */
export const UNSURE_BELOW = 0.45;
const ALTERNATIVES = 4;
/** Two photos whose looks agree above this show the same meal. */
const SAME_MEAL = 0.86;

function outlinesOf(mask: Grid): Point[][] {
  const short = (fraction: number) => Math.round(fraction * 1000) / 1000;
  const soft = edgesOf(smoothed(mask));
  const edges = soft.length > 0 ? soft : edgesOf(mask);
  const longest = Math.max(...edges.map((edge) => edge.length));
  return edges
    .filter((edge) => edge.length >= Math.min(longest, 12))
    .map((edge) => edge.map(([x, y]) => [short(x), short(y)]));
}

export function seenFood(
  helping: Helping,
  food: Grid,
  scale: Scale | undefined,
  knowledge: Knowledge,
): SeenFood {
  const covered = coverage(helping.mask);
  const extent = { coverage: covered, share: covered / coverage(food), scale };
  const [first, ...others] = helping.names.slice(0, ALTERNATIVES + 1).flatMap((name) => {
    const facts = knowledge.food(name.foodId);
    if (!facts) return [];
    const { amount, scaling, habit } = weigh(facts, extent, knowledge);
    const guess: Guess = {
      foodId: name.foodId,
      confidence: Math.round(name.chance * 1000) / 1000,
      grams: roundedGrams(amount),
      habit,
    };
    return [{ guess, scaling, learned: name.learned ?? false }];
  });
  if (!first) throw new Error("The catalogue holds none of the model's foods.");
  return {
    ...first.guess,
    alternatives: others.map(({ guess }) => guess),
    unsure: first.guess.confidence < UNSURE_BELOW,
    learned: first.learned,
    outlines: outlinesOf(helping.mask),
    anchor: deepestPoint(helping.mask),
    frame: helping.frame,
    scaling: first.scaling,
  };
}

/** The scale from the plate; it is a bowl when the largest helping is served in one. */
export function scaleUnder(
  helpings: readonly Helping[],
  { plate, aspect, dish }: Pick<Observation, "plate" | "aspect" | "dish">,
  knowledge: Knowledge,
): Scale | undefined {
  if (!plate) return undefined;
  const largest = helpings[indexOfMost(helpings.map((helping) => coverage(helping.mask)))];
  const shape = knowledge.shapeOf(largest?.names[0]?.foodId ?? "");
  // A glass is seen from the side, where its outline is no rim.
  if (shape.name === "drinks") return undefined;
  return scaleOf(plate, shape.contained ? "bowl" : "plate", dish.mask, aspect, knowledge.memory);
}

function repeatedMeal({ dish }: Observation, { memory }: Knowledge): string | undefined {
  const meals = memory.meals ?? [];
  const likeness = meals.map((meal) => cosine(meal.look.vector, dish.look));
  const best = indexOfMost(likeness);
  return (likeness[best] ?? 0) > SAME_MEAL ? meals[best]?.id : undefined;
}

export function interpret(observation: Observation, knowledge: Knowledge): Reading {
  const { dish, hints } = observation;
  const taught = lessonNames([], dish, knowledge).say > 0.9;
  if (chanceOfNoFood(dish, knowledge) > NO_FOOD_ABOVE && !taught) {
    return { isFood: false, foods: [], range: { low: 1, high: 1 }, hints, frame: dish.frame };
  }
  const helpings = helpingsIn(observation, knowledge);
  const scale = scaleUnder(helpings, observation, knowledge);
  const spread = knowledge.calibration.spread[scale ? "measured" : "typical"];
  return {
    isFood: true,
    foods: helpings
      .map((helping) => seenFood(helping, dish.mask, scale, knowledge))
      .sort((a, b) => b.grams - a.grams),
    range: { low: Math.exp(-spread), high: Math.exp(spread) },
    hints,
    frame: dish.frame,
    plate: scale?.plate,
    look: { model: knowledge.version, vector: quantised(dish.look) },
    repeats: repeatedMeal(observation, knowledge),
  };
}
