import { expect, test } from "vitest";
import {
  after,
  amounts,
  named,
  read,
  rice,
  riceAndPeas,
  seen,
  seenPlate,
  sized,
  taken,
  weighed,
} from "@/tests/fixtures/readings";
import { takesSecondPhoto } from "./meal-editor";

const secondTaken = { type: "second-photo-taken", photo: { id: "q", width: 4, height: 3 } };
const second = (seenFoods, widthCm = 25) => [
  secondTaken,
  read("q", seenFoods, { plate: seenPlate(widthCm) }),
];
const alone = { alternatives: [] };

test("a second photo refines the weights of the same rows, once", () => {
  const state = after(...riceAndPeas, ...second([seen("peas", 200), seen("rice", 50)]));
  expect(amounts(state)).toEqual([
    ["rice", 100],
    ["peas", 100],
  ]);
  expect(state.meal.photos.map(({ id }) => id)).toEqual(["p", "q"]);
  expect([takesSecondPhoto(after(...riceAndPeas)), takesSecondPhoto(state)]).toEqual([true, false]);
});

test("a second photo leaves an amount that the user gave, and a food that they removed", () => {
  const edits = [weighed("p/0", 123), { type: "food-removed", itemId: "p/1" }];
  const state = after(...riceAndPeas, ...edits, ...second([seen("rice", 50), seen("peas", 200)]));
  expect(amounts(state)).toEqual([["rice", 123]]);
});

test("a surer second photo changes the model's name for a food, never the user's", () => {
  const first = [taken("p"), read("p", [seen("rice", 200, { confidence: 0.4 })])];
  const surer = second([seen("couscous", 160, { confidence: 0.9, ...alone })]);
  expect(amounts(after(...first, ...surer))).toEqual([["couscous", 160]]);
  expect(amounts(after(...first, named("p/0", rice), ...surer))).toEqual([["rice", 200]]);
});

test("both photos are weighed on the plate that the user measured", () => {
  // The same rice, read on a plate taken for half the width.
  const state = after(...riceAndPeas, sized(50), ...second([seen("rice", 50)], 12.5));
  expect(amounts(state)[0]).toEqual(["rice", 800]);
});

test("a plate that only the second photo shows is noted, until the first is retaken", () => {
  const first = [taken("p"), read("p", [seen("rice", 200)])];
  const noted = (...edits) => after(...first, ...edits).meal.reading.plateInSecondPhoto;
  const onPlate = second([seen("rice", 50)]);
  expect(noted(...onPlate)).toBe(true);
  expect(noted(secondTaken, read("q", [seen("rice", 50)]))).toBe(false);
  expect(noted(...onPlate, taken("r"), read("r", [seen("rice", 200)]))).toBeUndefined();
});

test("a food that the first photo hid is added, with no place on it", () => {
  const first = [taken("p"), read("p", [seen("rice", 200)])];
  const { meal } = after(...first, ...second([seen("rice", 200), seen("peas", 40, alone)]));
  expect(meal.items[1]).toMatchObject({
    grams: 40,
    sighting: { outlines: [], inSecondPhoto: true },
  });
});

test.each([
  ["not-food", read("q")],
  ["failed", { type: "reading-failed", photoId: "q" }],
])("a second photo that ends as %s changes nothing and can be taken again", (outcome, edit) => {
  const state = after(...riceAndPeas, secondTaken, edit);
  expect(state.meal).toEqual(after(...riceAndPeas).meal);
  expect([state.secondView.recognition, takesSecondPhoto(state)]).toEqual([outcome, true]);
});

test("a retake while the second photo is being read drops its reading", () => {
  const [, late] = second([seen("rice", 50)]);
  expect(after(...riceAndPeas, secondTaken, taken("r"), late)).toEqual(
    after(...riceAndPeas, taken("r")),
  );
});
