import { ownFoods } from "../diary/own-foods";
import { type Food, isEveryday } from "../foods/food";
import type { Store } from "../store/store";
import type { Memory } from "../vision/memory";
import { lessonsInForce } from "./lessons";
import { type Kept, LIMITS, lessonsAbout, subjectsOf, withoutOverruled } from "./subjects";

export interface Recollection {
  readonly memory: Memory;
  /** The taught foods that are not everyday ones, whole. */
  readonly foods: ReadonlyMap<string, Food>;
}

/**
 * The lessons that readings go by, newest first. One about the user's own food follows that
 * food's edits, and lapses while it is deleted.
 */
export async function currentLessons(store: Store): Promise<Kept[]> {
  const lessons = withoutOverruled(await lessonsInForce(store));
  const isOwn = (lesson: Kept) => "food" in lesson && lesson.food.id.startsWith("own:");
  const own = new Map((lessons.some(isOwn) ? await ownFoods(store) : []).map((f) => [f.id, f]));
  return lessons.flatMap((lesson) => {
    if (!("food" in lesson && isOwn(lesson))) return lesson;
    const food = own.get(lesson.food.id);
    return food ? { ...lesson, food } : [];
  });
}

export function recall(lessons: readonly Kept[]): Recollection {
  const named = lessonsAbout(lessons, "food");
  const foods = new Map(
    subjectsOf(lessons, "food")
      .filter(([{ food }]) => !isEveryday(food))
      .map(([{ food }]) => [food.id, food]),
  );
  const memory: Memory = {
    lessons: named.flatMap(({ food, look }) => (look ? { foodId: food.id, look } : [])),
    foods: [...foods.values()],
    // Whichever photo of a meal is matched, the amounts to offer are the last ones.
    meals: subjectsOf(lessons, "meal").flatMap((times) =>
      times.flatMap(({ look }) => (look ? { id: times[0].mealId, look } : [])),
    ),
    portions: Object.fromEntries(
      subjectsOf(lessons, "portion").map((times) => [
        times[0].food.id,
        times.slice(0, LIMITS.portion.each).map(({ ratio }) => ratio),
      ]),
    ),
    plates: lessonsAbout(lessons, "plate").map(({ id, kind, look, widthCm }) => ({
      id,
      kind,
      look,
      widthCm,
    })),
  };
  return { memory, foods };
}
