import { interpret } from "../../lib/vision/interpret";
import type { Knowledge } from "../../lib/vision/knowledge";
import type { Look, Memory } from "../../lib/vision/memory";
import type { Observation } from "../../lib/vision/observe";
import { type Frame, WHOLE } from "../../lib/vision/pixels";
import type { Figure } from "./figure";
import { firstFood } from "./naming-figures";
import { mean, shareOf } from "./statistics";
import type { Dish, TestPhoto } from "./test-photos";

const PHOTOS_A_FOOD = 3;

/**
 * The backbone and the embedding never saw the `unseen` dishes, and here their rows of the
 * classifier are taken away too. Each of a dish's three photos is named after teaching the others.
 */
export async function newFoodFigures(
  dishes: readonly Dish[],
  unseen: readonly string[],
  knowledge: Knowledge,
  lookOfPart: (path: string, frame: Frame) => Promise<Look>,
): Promise<Figure[]> {
  const ownId = (foodId: string) => `own:${foodId}`;
  const untaught: Knowledge = {
    ...knowledge,
    food(id) {
      if (unseen.includes(id)) return undefined;
      const food = knowledge.food(id.replace(ownId(""), ""));
      return food && { ...food, id };
    },
  };
  const known = dishes.filter((dish) => !unseen.includes(dish.foodId));
  const accuracy = (of: Knowledge) =>
    shareOf(known, (dish) => firstFood(dish, of)?.foodId === dish.foodId);
  const photos = unseen.map((id) => dishes.filter((dish) => dish.foodId === id));
  const looks = new Map<Dish, Look>();
  for (const dish of photos.flat()) {
    // What correcting the photo's first row would teach.
    looks.set(dish, await lookOfPart(dish.path, firstFood(dish, untaught)?.frame ?? WHOLE));
  }

  const rounds = Array.from({ length: PHOTOS_A_FOOD }, (_, asked) => {
    const questions = photos.flatMap((group) => group.slice(asked, asked + 1));
    const lessons = [...looks]
      .filter(([dish]) => !questions.includes(dish))
      .map(([dish, look]) => ({ foodId: ownId(dish.foodId), look }));
    const taught = { ...untaught, memory: { lessons } };
    return {
      right: shareOf(questions, (dish) => firstFood(dish, taught)?.foodId === ownId(dish.foodId)),
      listed: shareOf(questions, (dish) => {
        const food = firstFood(dish, taught);
        return [food, ...(food?.alternatives ?? [])].some(
          (guess) => guess?.foodId === ownId(dish.foodId),
        );
      }),
      others: accuracy(taught),
    };
  });
  const cost = accuracy(untaught) - mean(rounds.map((round) => round.others));
  return [
    {
      key: "newFoods",
      title: "Learning: a new food, after two photos",
      value: mean(rounds.map((round) => round.right)),
      trivial: 0,
      target: { least: 0.65 },
      better: "higher",
    },
    {
      key: "newFoodsInFive",
      title: "  among five",
      value: mean(rounds.map((round) => round.listed)),
      trivial: 0,
    },
    {
      key: "newFoodsCost",
      title: "  its cost to the other dishes",
      value: cost,
      trivial: 0,
      target: { most: 0.01 },
      better: "lower",
    },
  ];
}

export interface Repeat {
  readonly first: TestPhoto;
  /** The same meal, shifted, turned and relit. */
  readonly again: Observation;
}

/** All of the meals are remembered at once, as they would be on a well-used device. */
export function repeatFigures(
  repeats: readonly Repeat[],
  others: readonly TestPhoto[],
  knowledge: Knowledge,
): Figure[] {
  const meals: Memory["meals"] = repeats.flatMap(({ first }) => {
    const { look } = interpret(first.seen, knowledge);
    return look ? [{ id: first.path, look }] : [];
  });
  const offered = (seen: Observation) =>
    interpret(seen, { ...knowledge, memory: { meals } }).repeats;
  return [
    {
      key: "mealOffered",
      title: "Learning: a saved meal is offered again",
      value: shareOf(repeats, ({ first, again }) => offered(again) === first.path),
      trivial: 0,
      target: { least: 0.95 },
      better: "higher",
    },
    {
      key: "mealOfferedWrongly",
      title: "  and for other meals",
      value: shareOf(others, ({ seen }) => offered(seen) !== undefined),
      trivial: 0,
      target: { most: 0.05 },
      better: "lower",
    },
  ];
}
