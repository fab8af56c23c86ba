import { coverage, deepestPoint, edgesOf, type Grid, smoothed } from "./grid";
import { type Helping, helpingOf, helpingsIn } from "./helpings";
import type { Knowledge } from "./knowledge";
import { chanceOfNoFood, lessonNames, UNSURE_BELOW } from "./naming";
import type { Observation, Patch } from "./observe";
import { portionsOf, type Weighed } from "./portions";
import type { Guess, Point, Reading, SeenFood } from "./reading";
import { type Scale, scaleOf } from "./scale";
import { cosine, indexOfMost, quantised, sum } from "./vectors";
import { roundedGrams } from "./weighing";

const NO_FOOD = { chance: 0.5, share: 0.006 };
const ALTERNATIVES = 4;
/** Two photos whose looks agree above this show the same meal. */
const SAME_MEAL = 0.8;

function outlinesOf(mask: Grid): Point[][] {
  const short = (fraction: number) => Math.round(fraction * 1000) / 1000;
  const soft = edgesOf(smoothed(mask));
  const edges = soft.length > 0 ? soft : edgesOf(mask);
  const longest = Math.max(...edges.map((edge) => edge.length));
  return edges
    .filter((edge) => edge.length >= Math.min(longest, 12))
    .map((edge) => edge.map(([x, y]) => [short(x), short(y)]));
}

function seenFood(helping: Helping, [first, ...others]: readonly Weighed[]): SeenFood {
  if (!first) throw new Error("The catalogue holds none of the model's foods.");
  const guess = ({ foodId, chance, amount, habit }: Weighed): Guess => ({
    foodId,
    confidence: Math.round(chance * 1000) / 1000,
    grams: roundedGrams(amount),
    habit,
  });
  return {
    ...guess(first),
    alternatives: others.slice(0, ALTERNATIVES).map(guess),
    unsure: first.chance < UNSURE_BELOW,
    learned: first.learned ?? false,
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

/** A wrong name costs calories as a wrong weight does, so doubtful foods widen the range. */
function rangeOf(foods: readonly SeenFood[], spread: number): Reading["range"] {
  const weight = sum(foods.map((food) => food.grams));
  const confidence = sum(foods.map((food) => food.confidence * food.grams)) / weight;
  const reach = spread * (1.25 - 0.5 * confidence);
  return { low: Math.exp(-reach), high: Math.exp(reach) };
}

function repeatedMeal({ dish }: Observation, { memory }: Knowledge): string | undefined {
  const meals = memory.meals ?? [];
  const likeness = meals.map((meal) => cosine(meal.look.vector, dish.look));
  const best = indexOfMost(likeness);
  return (likeness[best] ?? 0) > SAME_MEAL ? meals[best]?.id : undefined;
}

export function interpret(observation: Observation, knowledge: Knowledge): Reading {
  const { dish, foodShare, hints } = observation;
  const taught = lessonNames([], dish, knowledge).say > 0.99;
  const doubted = chanceOfNoFood(dish, knowledge) > NO_FOOD.chance || foodShare < NO_FOOD.share;
  if (doubted && !taught) {
    return { isFood: false, foods: [], range: { low: 1, high: 1 }, hints, frame: dish.frame };
  }
  const helpings = helpingsIn(observation, knowledge);
  const scale = scaleUnder(helpings, observation, knowledge);
  const foods = portionsOf(helpings, dish.mask, scale, knowledge)
    .flatMap((names, index) => (helpings[index] ? [seenFood(helpings[index], names)] : []))
    .sort((a, b) => b.grams - a.grams);
  return {
    isFood: true,
    foods,
    range: rangeOf(foods, knowledge.calibration.spread[scale ? "measured" : "typical"]),
    hints,
    frame: dish.frame,
    plate: scale?.plate,
    look: { model: knowledge.version, vector: quantised(dish.look) },
    repeats: repeatedMeal(observation, knowledge),
  };
}

/** A tapped patch of the photo, weighed on the photo's own scale. */
export function interpretSpot(
  observation: Observation,
  spot: Patch,
  knowledge: Knowledge,
): SeenFood {
  const scale = scaleUnder(helpingsIn(observation, knowledge), observation, knowledge);
  const helping = helpingOf(spot, "part", knowledge);
  const [names = []] = portionsOf([helping], observation.dish.mask, scale, knowledge);
  return seenFood(helping, names);
}
