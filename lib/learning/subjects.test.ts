import { expect, test } from "vitest";
import { beyondLimits, LIMITS, withoutOverruled } from "./subjects";

const lesson = (id, foodId, vector = [1, 0], rest = {}) => ({
  id,
  about: "food",
  food: { id: foodId },
  look: { model: "a", vector },
  ...rest,
});
const ids = (lessons) => lessons.map(({ id }) => id);

test("a food that is taught daily crowds out only its own oldest lessons", () => {
  const daily = Array.from({ length: 400 }, (_, day) => lesson(day, "rice"));
  const dropped = ids(beyondLimits([...daily, lesson("rare", "durian")]));
  expect(dropped).toEqual(ids(daily.slice(LIMITS.food.each)));
});

test("past the limit in all, the oldest foods go", () => {
  const lessons = Array.from({ length: LIMITS.food.all + 1 }, (_, age) => lesson(age, `f${age}`));
  expect(ids(beyondLimits(lessons))).toEqual([LIMITS.food.all]);
});

test("correcting a learned name overrules the lessons that gave it, and no others", () => {
  const lessons = [
    lesson("later", "rice", [1, 0]),
    lesson("correction", "couscous", [1, 0], { overrules: "rice" }),
    lesson("culprit", "rice", [10, 1]),
    lesson("twin", "rice", [10, 2]),
    lesson("true rice", "rice", [0, 1]),
    lesson("other food", "peas", [1, 0]),
  ];
  expect(ids(withoutOverruled(lessons))).toEqual([
    "later",
    "correction",
    "true rice",
    "other food",
  ]);
});
