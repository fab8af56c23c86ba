import { expect, test, vi } from "vitest";
import { emptyStore, food, item, meal } from "@/tests/fixtures/diary";
import { addDays } from "../store/day";
import { deleteRecord } from "../store/tombstones";
import { habitsIn, helpingOf, MEALS_REMEMBERED, readHabits, suggestionsFor } from "./habits";
import { saveMeal } from "./meals";
import { quickItem } from "./quick-add";

const slice = { unit: "slice", grams: 25 };
const [toast, rice, soup] = [food("toast", 300, { portions: [slice] }), food("rice"), food("soup")];
const given = (eaten, grams, rest) => item(eaten, grams, { amountFrom: "user", ...rest });
const on = (day, slot, ...items) => meal(`${day}${slot}`, `2026-05-0${day}`, items, { slot });
const idsOf = (lists) => lists.map(({ kind, foods }) => [kind, ...foods.map(({ id }) => id)]);

test("a food is offered in the amount last given, not one guessed from a photo", () => {
  const habits = habitsIn([
    on(3, "lunch", item(toast, 90, { amountFrom: "photo" })),
    on(1, "lunch", given(toast, 25)),
    on(2, "lunch", given(toast, 87.5, { portion: slice })),
  ]);
  expect(helpingOf(toast, habits)).toMatchObject({ grams: 87.5, portion: slice });
  expect(helpingOf(rice, habits)).toMatchObject({ grams: 100, amountFrom: "usual" });
});

test("a remembered amount keeps its weight when the food's serving has changed", () => {
  const habits = habitsIn([on(1, "lunch", given(toast, 50, { portion: slice }))]);
  const thicker = { ...toast, portions: [{ unit: "slice", grams: 40 }] };
  expect(helpingOf(thicker, habits)).toMatchObject({ grams: 50, portion: undefined });
});

test("suggestions lead with what is usual for the meal, and list no food twice", () => {
  const habits = habitsIn([
    ...[1, 2].flatMap((day) => [on(day, "breakfast", item(toast)), on(day, "dinner", item(rice))]),
    on(3, "breakfast", item(soup), item(soup), quickItem({ kcal: 100 }, "")),
  ]);
  expect(idsOf(suggestionsFor(habits, [], "breakfast"))).toEqual([
    ["usual", "toast"],
    ["recent", "soup", "rice"],
  ]);
  expect(idsOf(suggestionsFor(habits, [], "dinner"))[0]).toEqual(["usual", "rice"]);
  expect(suggestionsFor(new Map(), [], "lunch")).toEqual([]);
});

test("an own food is suggested as it is now, and not at all once deleted", () => {
  const habits = habitsIn([on(1, "lunch", item(food("own:stew", 500)), item(food("own:gone")))]);
  const [{ foods }] = suggestionsFor(habits, [food("own:stew", 600)]);
  expect(foods).toMatchObject([{ id: "own:stew", per100g: { kcal: 600 } }]);
});

test("only the latest meals are unsealed, however old they are, and deleted ones not at all", async () => {
  const { store } = emptyStore();
  for (let index = 0; index < MEALS_REMEMBERED + 20; index++) {
    await saveMeal(
      store,
      meal(`m${index}`, addDays("2020-01-01", index), [item(food(`f${index}`))]),
    );
  }
  await deleteRecord(store, `m${MEALS_REMEMBERED + 19}`);
  const decrypt = vi.spyOn(crypto.subtle, "decrypt");
  const eaten = [...(await readHabits(store)).keys()];
  expect(decrypt).toHaveBeenCalledTimes(MEALS_REMEMBERED);
  expect([eaten[0], eaten.at(-1)]).toEqual([`f${MEALS_REMEMBERED + 18}`, "f19"]);
}, 60_000);
