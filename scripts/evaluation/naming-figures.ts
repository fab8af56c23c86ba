import { interpret } from "../../lib/vision/interpret";
import type { Knowledge } from "../../lib/vision/knowledge";
import type { Figure } from "./figure";
import { calibrationError, shareOf } from "./statistics";
import type { Dish, TestPhoto } from "./test-photos";

/** The answer for a photo is its heaviest food, which is the first row that a user sees. */
export function firstFood({ seen }: TestPhoto, knowledge: Knowledge) {
  return interpret(seen, knowledge).foods[0];
}

export function dishFigures(dishes: readonly Dish[], knowledge: Knowledge): Figure[] {
  const answers = dishes.map((dish) => {
    const food = firstFood(dish, knowledge);
    const names = food ? [food, ...food.alternatives].map((guess) => guess.foodId) : [];
    return {
      confidence: food?.confidence ?? 0,
      asserted: food?.unsure === false,
      right: names[0] === dish.foodId,
      listed: names.includes(dish.foodId),
    };
  });
  const kinds = new Set(dishes.map((dish) => dish.foodId)).size;
  const asserted = answers.filter((answer) => answer.asserted);
  return [
    {
      key: "dishFirst",
      title: "Dishes: right first choice",
      value: shareOf(answers, (a) => a.right),
      trivial: 1 / kinds,
      target: { least: 0.72 },
      better: "higher",
    },
    {
      key: "dishInFive",
      title: "Dishes: right among five",
      value: shareOf(answers, (a) => a.listed),
      trivial: 5 / kinds,
      target: { least: 0.91 },
      better: "higher",
    },
    {
      key: "dishAsserted",
      title: "Dishes: named without asking",
      value: asserted.length / answers.length,
    },
    {
      key: "dishAssertedRight",
      title: "Dishes: right when named without asking",
      value: shareOf(asserted, (a) => a.right),
    },
    {
      key: "confidenceGap",
      title: "Dishes: gap between confidence and accuracy",
      value: calibrationError(answers),
      better: "lower",
    },
  ];
}

export function refusalFigures(
  food: readonly TestPhoto[],
  other: readonly TestPhoto[],
  knowledge: Knowledge,
): Figure[] {
  const accepted = (photos: readonly TestPhoto[]) =>
    shareOf(photos, ({ seen }) => interpret(seen, knowledge).isFood);
  return [
    {
      key: "notFoodRefused",
      title: "Not food: refused",
      value: 1 - accepted(other),
      trivial: 0,
      target: { least: 0.97 },
      better: "higher",
    },
    {
      key: "foodAccepted",
      title: "Dishes and plates: accepted as food",
      value: accepted(food),
      trivial: 1,
      target: { least: 0.99 },
      better: "higher",
    },
  ];
}
