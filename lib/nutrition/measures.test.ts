import fc from "fast-check";
import { expect, test } from "vitest";
import { shownBounds, toCentimetres, toFeetAndInches, toShown, toStored } from "./measures";
import { isWithin } from "./typed-number";

const UNITS = ["g", "oz", "kg", "lb", "ml", "flOz", "kcal", "kJ"];

test.each([
  [50, "oz", 1.76],
  [70.5, "lb", 155.4],
  [250, "flOz", 8.5],
  [250, "kJ", 1046],
  [0.1, "oz", 0.01],
  [-0.01, "kg", 0],
])("%d is shown in %s as %d", (stored, unit, shown) => expect(toShown(stored, unit)).toBe(shown));

test.each(UNITS)("what is typed in %s is shown again as typed", (unit) => {
  fc.assert(
    fc.property(fc.double({ min: 1, max: 10_000, noNaN: true }), (amount) => {
      const typed = toShown(amount, unit);
      expect(toShown(toStored(typed, unit), unit)).toBe(typed);
    }),
    { seed: 1 },
  );
});

test.each(UNITS)("an amount at the very edge of its bounds is still accepted in %s", (unit) => {
  const bounds = { min: 0.1, max: 400 };
  for (const edge of [bounds.min, bounds.max]) {
    expect(isWithin(toShown(edge, unit), shownBounds(bounds, unit))).toBe(true);
  }
});

test("a height just under six feet is not five foot twelve", () => {
  expect(toFeetAndInches(182.7)).toEqual({ feet: 6, inches: 0 });
  expect(toCentimetres({ feet: 5, inches: 10 })).toBeCloseTo(177.8);
});
