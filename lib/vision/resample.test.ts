import { expect, test } from "vitest";
import { picture } from "../../tests/fixtures/vision";
import { centreSquare, resample, toTensor } from "./resample";

const reds = ({ data }) => [...data].filter((_, index) => index % 4 === 0);

test("fine stripes shrink to grey, not to false stripes", () => {
  const stripes = picture(200, 8, (x) => (x % 2 ? [255, 255, 255] : [0, 0, 0]));
  for (const red of reds(resample(stripes, 30, 2))) expect(Math.abs(red - 128)).toBeLessThan(25);
});

test("a picture keeps every pixel at its own size", () => {
  const ramp = picture(9, 7, (x, y) => [x * 20, y * 30, 5]);
  expect(resample(ramp, 9, 7)).toEqual(ramp);
});

test("the centre square of a wide picture leaves out its sides", () => {
  const wide = picture(30, 10, (x) => (x >= 10 && x < 20 ? [200, 0, 0] : [0, 0, 0]));
  expect(new Set(reds(resample(wide, 10, 10, centreSquare(wide))))).toEqual(new Set([200]));
});

test("a single pixel can be enlarged", () => {
  expect(
    reds(
      resample(
        picture(1, 1, () => [7, 8, 9]),
        2,
        2,
      ),
    ),
  ).toEqual([7, 7, 7, 7]);
});

test("the model gets colour planes scaled as the backbone was trained", () => {
  const { data, dims } = toTensor(picture(2, 1, (x) => (x ? [255, 127, 63] : [127, 255, 191])));
  expect(dims).toEqual([1, 3, 1, 2]);
  expect([...data]).toEqual([0, 1, 1, 0, 0.5, -0.5]);
});
