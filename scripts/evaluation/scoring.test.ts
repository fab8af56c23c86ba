import { describe, expect, test } from "vitest";
import { hasRegressed } from "./figure";
import { calibrationError, folds, quantile, relativeError } from "./statistics";

test("error is the mean miss over the mean truth", () => {
  expect(
    relativeError([
      [150, 100],
      [250, 300],
    ]),
  ).toBe(0.25);
});

test("a quantile is a value that enough of the values do not exceed", () => {
  expect(quantile([5, 1, 4, 2, 3], 0.8)).toBe(4);
  expect(quantile([5, 1, 4, 2, 3], 1.1)).toBe(5);
});

test("overconfidence in one band is not excused by modesty in another", () => {
  expect(
    calibrationError([
      { confidence: 0.9, right: false },
      { confidence: 0.1, right: true },
    ]),
  ).toBeCloseTo(0.9);
});

test("each photo is scored once, by a fold that saw no photo of its plate", () => {
  const photos = Array.from({ length: 40 }, (_, id) => ({ id, plate: id % 13 }));
  const split = folds(photos, (photo) => photo.plate, 5);
  expect(split.flatMap(({ held }) => held).sort((a, b) => a.id - b.id)).toEqual(photos);
  for (const { held, rest } of split) {
    expect(rest.filter((a) => held.some((b) => a.plate === b.plate))).toEqual([]);
  }
});

describe("the regression check", () => {
  test.each([
    ["higher", 0.68, 0.7, true],
    ["higher", 0.695, 0.7, false],
    ["lower", 0.33, 0.3, true],
    ["lower", 0.2, 0.3, false],
    ["higher", Number.NaN, 0.7, true],
    ["higher", 0.7, undefined, true],
  ])("where %s is better, %d after %s fails: %s", (better, value, recorded, fails) => {
    expect(hasRegressed({ better, value }, recorded)).toBe(fails);
  });

  test("a range that holds the truth too often fails too", () => {
    expect(
      hasRegressed({ better: "on-target", value: 0.9, target: { least: 0.75, most: 0.85 } }, 0.8),
    ).toBe(true);
  });
});
