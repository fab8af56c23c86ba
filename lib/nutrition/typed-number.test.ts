import { describe, expect, test } from "vitest";
import { formatTypedNumber, parseTypedNumber } from "./typed-number";

const GRAMS = { min: 0.1, max: 5000 };
const GOAL = { min: 1000, max: 6000 };
const LOCALES = ["en", "fr", "es", "zh"];

describe.each(LOCALES)("in %s", (locale) => {
  test.each([
    ["70,5", 70.5],
    ["70.5", 70.5],
    ["７０。５", 70.5],
    [",5", 0.5],
    ["0,500", 0.5],
    ["0.500", 0.5],
    ["12.", 12],
    ["1 500", 1500],
    ["1,500.5", 1500.5],
    ["1.500,5", 1500.5],
    ["-500", -500],
  ])("%s is %d", (text, value) => expect(parseTypedNumber(text, locale, GRAMS)).toBe(value));

  test.each(["", ".", "abc", "1e3", "1,2,3", "12 g", "0x10", "Infinity"])("%j is refused", (text) =>
    expect(parseTypedNumber(text, locale, GRAMS)).toBeUndefined(),
  );

  test("a goal typed as 1,500 or 1.500 is fifteen hundred", () => {
    expect(parseTypedNumber("1,500", locale, GOAL)).toBe(1500);
    expect(parseTypedNumber("1.500", locale, GOAL)).toBe(1500);
  });

  test.each([1500, 1.5, 0.25, 4999.75])("%d, as shown here, reads the same anywhere", (value) => {
    for (const reader of LOCALES) {
      expect(parseTypedNumber(formatTypedNumber(value, locale), reader, GRAMS)).toBe(value);
    }
  });
});

test("where both readings are plausible, the language decides", () => {
  expect(parseTypedNumber("1,500", "en", GRAMS)).toBe(1500);
  expect(parseTypedNumber("1,500", "fr", GRAMS)).toBe(1.5);
});
