import type { Food } from "../foods/food";
import type { Portion } from "../foods/portion";
import type { Grams } from "../nutrition/units";
import type { Day } from "../store/day";
import type { Meal, MealItem, MealPhoto } from "../store/kinds/meal";
import type { MealDraft } from "../store/kinds/meal-draft";
import type { Reading } from "../vision/reading";
import {
  type FoodsById,
  ingredientItems,
  itemFromFood,
  itemFromSighting,
  renamed,
} from "./meal-item";
import type { MealTime } from "./meal-time";

export interface EditorState extends MealDraft {
  /** The id that the meal has, or will have once saved. */
  readonly id: string;
  readonly day: Day;
}

export type Edit =
  | { type: "photo-taken"; photo: MealPhoto }
  | { type: "photo-read"; photoId: string; reading: Reading; foods: FoodsById }
  | { type: "reading-failed"; photoId: string }
  | { type: "reading-retried" }
  | { type: "food-added"; itemId: string; food: Food }
  | { type: "food-named"; itemId: string; food: Food }
  | { type: "amount-set"; itemId: string; grams: Grams; portion?: Portion }
  | { type: "dish-split"; itemId: string; foods: FoodsById }
  | { type: "food-removed"; itemId: string }
  | { type: "food-put-back"; item: MealItem; index: number }
  | { type: "moved"; to: Partial<MealTime> };

export function blankMeal(id: string, { day, slot, time }: MealTime): EditorState {
  return editing(id, day, { slot, time, photos: [], items: [] });
}

export function editing(id: string, day: Day, meal: Meal): EditorState {
  return { id, day, meal, recognition: "settled", hints: [] };
}

export function isBlank({ photos, items }: Meal): boolean {
  return photos.length === 0 && items.length === 0;
}

export function applyEdit(state: EditorState, edit: Edit): EditorState {
  const { items } = state.meal;
  switch (edit.type) {
    case "photo-taken":
      return withNewPhoto(state, edit.photo);
    case "photo-read":
      return awaits(state, edit.photoId) ? withReading(state, edit) : state;
    case "reading-failed":
      return awaits(state, edit.photoId) ? { ...state, recognition: "failed" } : state;
    case "reading-retried":
      return { ...state, recognition: "pending" };
    case "food-added":
      return withItems(state, [...items, itemFromFood(edit.itemId, edit.food)]);
    case "food-named":
      return replacing(state, edit.itemId, (item) => renamed(item, edit.food));
    case "amount-set":
      return replacing(state, edit.itemId, (item) => ({
        ...item,
        grams: edit.grams,
        portion: edit.portion,
        amountFrom: "user",
      }));
    case "dish-split":
      return replacing(state, edit.itemId, (dish) => {
        const ingredients = ingredientItems(dish, edit.foods);
        return ingredients.length > 0 ? ingredients : dish;
      });
    case "food-removed":
      return replacing(state, edit.itemId, () => []);
    case "food-put-back":
      if (items.some((item) => item.id === edit.item.id)) return state;
      return withItems(state, items.toSpliced(edit.index, 0, edit.item));
    case "moved": {
      const { day = state.day, slot = state.meal.slot, time = state.meal.time } = edit.to;
      return { ...state, day, meal: { ...state.meal, slot, time } };
    }
  }
}

/** A reading that arrives after a retake, or twice, is not for this photo. */
function awaits(state: EditorState, photoId: string): boolean {
  return state.recognition === "pending" && state.meal.photos[0]?.id === photoId;
}

/** The model's own guesses go with the old photo; whatever the user touched stays. */
function withNewPhoto(state: EditorState, photo: MealPhoto): EditorState {
  const items = state.meal.items
    .filter((item) => item.nameFrom === "user" || item.amountFrom === "user")
    .map((item) => ({ ...item, sighting: undefined }));
  const meal = { ...state.meal, photos: [photo], items };
  return { ...state, meal, recognition: "pending", hints: [] };
}

function withReading(
  state: EditorState,
  { photoId, reading, foods }: Extract<Edit, { type: "photo-read" }>,
): EditorState {
  const seen = reading.foods.flatMap((seenFood, index) => {
    const food = foods.get(seenFood.foodId);
    return food ? itemFromSighting(`${photoId}/${index}`, seenFood, food) : [];
  });
  // A food that the user has already listed gains its place on the photo, and is not listed twice.
  const listed = state.meal.items.map((item) => ({
    ...item,
    sighting: seen.find(({ food }) => food.id === item.food.id)?.sighting,
  }));
  const fresh = seen.filter(({ food }) => !listed.some((item) => item.food.id === food.id));
  return {
    ...state,
    meal: { ...state.meal, items: [...fresh, ...listed], range: reading.range },
    recognition: seen.length > 0 ? "settled" : "not-food",
    hints: reading.hints,
  };
}

function replacing(
  state: EditorState,
  itemId: string,
  replace: (item: MealItem) => MealItem | MealItem[],
): EditorState {
  return withItems(
    state,
    state.meal.items.flatMap((item) => (item.id === itemId ? replace(item) : item)),
  );
}

function withItems(state: EditorState, items: MealItem[]): EditorState {
  return { ...state, meal: { ...state.meal, items } };
}
