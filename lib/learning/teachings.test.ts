import { expect, test } from "vitest";
import { food } from "@/tests/fixtures/diary";
import {
  added,
  couscous,
  FRAME,
  logged,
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
import { teachingsOf } from "./teachings";

const taught = (about, ...edits) =>
  [...teachingsOf(logged("m", ...edits), 0).values()].filter((lesson) => lesson.about === about);

test("guesses that the user let pass teach only the meal as a whole", () => {
  expect([...teachingsOf(logged("m", ...riceAndPeas), 0).keys()]).toEqual(["lesson:m:meal"]);
});

test("a meal with no photo teaches nothing", () => {
  expect(teachingsOf(logged("m", added(rice)), 0).size).toBe(0);
});

test.each([couscous, rice])("naming a food $id teaches its part of the photo", (name) => {
  expect(taught("food", ...riceAndPeas, named("p/0", name))).toMatchObject([
    { food: name, frame: seen().frame },
  ]);
});

test("one food added to a photo that showed none names the photo, oil or no oil", () => {
  const edits = [taken("p"), read("p"), added(rice), added(food("cooking-oil"))];
  expect(taught("food", ...edits)).toMatchObject([{ food: rice, frame: FRAME }]);
});

test("a photo that could not be read at all is named by its middle", () => {
  const edits = [taken("p"), { type: "reading-failed", photoId: "p" }, added(rice)];
  expect(taught("food", ...edits)[0].frame).toEqual({
    left: 0.125,
    top: 0,
    width: 0.75,
    height: 1,
  });
});

test("foods with no known place on the photo, and bare calories, teach no name", () => {
  expect(taught("food", taken("p"), read("p"), added(rice), added(couscous))).toEqual([]);
  expect(taught("food", ...riceAndPeas, added(couscous))).toEqual([]);
  expect(
    taught("food", taken("p"), read("p"), added(food("quick", 90, { unweighed: true }))),
  ).toEqual([]);
});

test("a portion is compared with the estimate on the true plate, less the habit already in it", () => {
  const reading = read("p", [seen("rice", 300, { habit: 1.5 })], { plate: seenPlate(25) });
  const [lesson] = taught("portion", taken("p"), reading, weighed("p/0", 1000), sized(50));
  expect(lesson.ratio).toBeCloseTo(1000 / (200 * 4));
});

test("a food that the model never weighed teaches no portion", () => {
  expect(taught("portion", ...riceAndPeas, named("p/0", food("stew")), weighed("p/0", 90))).toEqual(
    [],
  );
});

test("a plate is taught only when the user gave its size", () => {
  expect(taught("plate", ...riceAndPeas)).toEqual([]);
  expect(taught("plate", ...riceAndPeas, sized(28))).toMatchObject([
    { kind: "plate", widthCm: 28 },
  ]);
});
