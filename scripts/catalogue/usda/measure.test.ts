import { expect, test } from "vitest";
import { parseMeasure } from "./measure";

test.each([
  [".5 cup, chopped", 80, { unit: "cup", grams: 160, detail: "chopped" }],
  ["3 oz", 85, { unit: "ounce", grams: 28.33 }],
  ["8 fl oz", 240, { unit: "fluidOunce", grams: 30 }],
  [".75 cup,  (1 NLEA serving)", 30, { unit: "cup", grams: 40 }],
  ["1 serving,  (2 oz)", 57, { unit: "serving", grams: 57, detail: "2 oz" }],
  ["2 tbsp (1 oz)", 28, { unit: "tablespoon", grams: 14 }],
  ["1 drumstick", 52, { unit: "piece", grams: 52, detail: "drumstick" }],
  ["1 cupcake", 40, { unit: "piece", grams: 40, detail: "cupcake" }],
])('"%s" weighing %d g is read as one whole unit', (description, weight, portion) => {
  expect(parseMeasure(description, weight)).toEqual(portion);
});

test.each([
  ["", 0],
  ["1 lb", 453.6],
  ["0 cup", 10],
])('"%s" is no household portion', (description, weight) => {
  expect(parseMeasure(description, weight)).toBeUndefined();
});
