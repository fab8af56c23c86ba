import { expect, test } from "vitest";
import { portionCount, steppedPortion } from "./portion-count";

const slice = { unit: "slice", grams: 28.35 };

function countsFrom(amount, direction, most) {
  const next = most > 0 ? steppedPortion(amount, slice, direction) : undefined;
  return next ? [portionCount(next, slice), ...countsFrom(next, direction, most - 1)] : [];
}

test("portions step down to a quarter and no further", () => {
  expect(countsFrom(slice.grams * 5, -1, 20)).toEqual([4, 3.5, 3, 2.5, 2, 1.5, 1, 0.5, 0.25]);
});

test("stepping up retraces stepping down", () => {
  expect(countsFrom(slice.grams / 4, 1, 9)).toEqual([0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5]);
});
