import { UNSURE_BELOW } from "./naming";
import type { Guess, Reading, SeenFood } from "./reading";
import { roundedGrams } from "./weighing";

/** A food that only the second photo shows is added when the model is this sure of it. */
const NEW_FOOD_ABOVE = 0.6;

const guessesOf = (food: SeenFood): Guess[] => [food, ...food.alternatives];
const guessFor = (food: SeenFood, id: string) =>
  guessesOf(food).find((guess) => guess.foodId === id);

function agreement(a: SeenFood, b: SeenFood): number {
  return guessesOf(a).reduce(
    (total, guess) => total + guess.confidence * (guessFor(b, guess.foodId)?.confidence ?? 0),
    0,
  );
}

function fused(first: SeenFood, second: SeenFood): SeenFood {
  // A view with a plate in it knows more about the weight than one without.
  const secondSay = (second.scaling + 0.3) / (first.scaling + second.scaling + 0.6);
  const ids = new Set([...guessesOf(first), ...guessesOf(second)].map((guess) => guess.foodId));
  const [best = first, ...others] = [...ids]
    .map((foodId): Guess => {
      const [a, b] = [guessFor(first, foodId), guessFor(second, foodId)];
      const [gramsA, gramsB] = [(a ?? b ?? first).grams, (b ?? a ?? second).grams];
      return {
        foodId,
        confidence: ((a?.confidence ?? 0) + (b?.confidence ?? 0)) / 2,
        grams: roundedGrams(gramsA ** (1 - secondSay) * gramsB ** secondSay),
        habit: (a ?? b)?.habit,
      };
    })
    .sort((a, b) => b.confidence - a.confidence);
  return {
    ...first,
    ...best,
    alternatives: others.slice(0, first.alternatives.length),
    unsure: best.confidence < UNSURE_BELOW,
    learned: [first, second].some((view) => view.learned && view.foodId === best.foodId),
  };
}

/**
 * One meal from two photos of it. The first photo's foods keep their order and their outlines;
 * foods that it hid follow them, with none.
 */
export function withSecondView(first: Reading, second: Reading): Reading {
  if (!first.isFood || !second.isFood) return first;
  const alone = first.foods.length === 1 && second.foods.length === 1;
  const pairs = first.foods
    .flatMap((a) => second.foods.map((b) => ({ a, b, agreement: agreement(a, b) })))
    .filter((pair) => alone || pair.agreement > 0.02)
    .sort((one, other) => other.agreement - one.agreement);
  const partners = new Map<SeenFood, SeenFood>();
  const unmatched = new Set(second.foods);
  for (const { a, b } of pairs) if (!partners.has(a) && unmatched.delete(b)) partners.set(a, b);

  const refined = first.foods.map((food) => {
    const partner = partners.get(food);
    return partner ? fused(food, partner) : food;
  });
  const hidden = [...unmatched]
    .filter((food) => food.confidence > NEW_FOOD_ABOVE)
    .filter((food) => refined.every((known) => known.foodId !== food.foodId))
    .map((food) => ({ ...food, outlines: [] }));
  const range = second.range.high < first.range.high ? second.range : first.range;
  return { ...first, foods: [...refined, ...hidden], range };
}
