import { describe, expect, test } from "vitest";
import { flat, mask, picture, SIZE } from "../../tests/fixtures/vision";
import { coverage, extentOf } from "./grid";
import { findPlate } from "./plate";
import { findRegions, regionAt, withoutNeighbours } from "./regions";

const disc = (cx, cy, rx, ry = rx) => mask((x, y) => Math.hypot((x - cx) / rx, (y - cy) / ry) < 1);
const without = (a, b) => ({ ...a, values: a.values.map((v, i) => Math.max(0, v - b.values[i])) });
const photoOf = (dish) =>
  picture(320, 256, (x, y) =>
    dish.values[(y >> 3) * SIZE.columns + (x >> 3)] ? [200, 210, 220] : [120, 90, 60],
  );
const plateOf = (dish, food, heart = [0.5, 0.5]) =>
  findPlate(photoOf(dish), without(dish, food), food, heart);

describe("finding the plate", () => {
  const food = disc(20, 16, 5);

  test("a round plate from above gives its width, its colour and no tilt", () => {
    const plate = plateOf(disc(20, 16, 13), food);
    expect(plate.look).toEqual({ shape: "round", colour: [200, 210, 220] });
    expect(plate.span).toBeCloseTo(26 / SIZE.columns, 1);
    expect(plate.squash).toBeGreaterThan(0.95);
    expect(plate.sureness).toBe(1);
  });

  test("a plate seen at 60° is half as deep as it is wide", () => {
    expect(plateOf(disc(20, 16, 16, 8), disc(20, 16, 6, 3)).squash).toBeCloseTo(0.5, 1);
  });

  test.each([0, 0.3, 0.8])("a square plate turned by %d radians is square", (turn) => {
    const square = mask((x, y) => {
      const u = (x - 20) * Math.cos(turn) + (y - 16) * Math.sin(turn);
      const v = (y - 16) * Math.cos(turn) - (x - 20) * Math.sin(turn);
      return Math.max(Math.abs(u), Math.abs(v)) < 10;
    });
    const plate = plateOf(square, food);
    expect(plate.look.shape).toBe("square");
    expect(plate.span).toBeCloseTo(20 / SIZE.columns, 1);
  });

  test("a plate that runs out of the photo keeps its true width, and is trusted less", () => {
    const plate = plateOf(disc(6, 16, 17), disc(8, 16, 5), [0.2, 0.5]);
    expect(plate.span).toBeCloseTo(34 / SIZE.columns, 1);
    expect(plate.sureness).toBeLessThan(0.9);
  });

  test("a fork across the rim does not widen the plate", () => {
    const withFork = mask(
      (x, y) => Math.hypot(x - 20, y - 16) < 12 || (x > 20 && Math.abs(y - 16) < 1.5),
    );
    expect(plateOf(withFork, food).span).toBeCloseTo(24 / SIZE.columns, 1);
  });

  test("a plate that the model sees, where the picture has no edge, is no plate", () => {
    const imagined = without(disc(20, 16, 13), food);
    expect(findPlate(flat([200, 210, 220]), imagined, food, [0.5, 0.5])).toBeUndefined();
  });

  test("food on a bare table has no plate, nor has a close-up that hides the rim", () => {
    expect(plateOf(food, food)).toBeUndefined();
    expect(
      plateOf(
        mask(() => true),
        food,
      ),
    ).toBeUndefined();
  });
});

describe("taking food apart", () => {
  const food = disc(20, 16, 12);
  const kinship = (kindAt) => ({
    dims: [1, 3, SIZE.rows, SIZE.columns],
    data: Float32Array.from(
      [0, 1, 2].flatMap((kind) => [...mask((x, y) => kindAt(x, y) === kind).values]),
    ),
  });

  test("two foods share out all of the food between them", () => {
    const regions = findRegions(
      food,
      kinship((x) => (x < 18 ? 0 : 1)),
    );
    expect(regions).toHaveLength(2);
    expect(coverage(regions[0]) + coverage(regions[1])).toBeCloseTo(coverage(food));
    expect(extentOf(regions[0]).left).toBeCloseTo(18 / SIZE.columns);
  });

  test("one food in two heaps is one region, and a garnish is none", () => {
    const kinds = (x, y) => (Math.hypot(x - 20, y - 16) < 1.5 ? 2 : Math.abs(x - 20) < 4 ? 0 : 1);
    expect(findRegions(food, kinship(kinds))).toHaveLength(2);
  });

  test("a bit of the next plate at the photo's edge is left out, but a close-up that fills it is not", () => {
    const poking = mask((x, y) => Math.hypot(x - 20, y - 16) < 12 || (x > 37 && y < 6));
    const closeUp = mask((x) => x < 30);
    expect(withoutNeighbours(poking)).toEqual(food);
    expect(withoutNeighbours(closeUp)).toEqual(closeUp);
  });

  test("a tap takes the food under it and not its neighbour", () => {
    const spot = extentOf(
      regionAt(
        food,
        kinship((x) => (x < 18 ? 0 : 1)),
        [0.35, 0.5],
      ),
    );
    expect(spot.left + spot.width).toBeCloseTo(18 / SIZE.columns);
  });

  test("a tap where the model saw nothing still gives a region", () => {
    expect(
      coverage(
        regionAt(
          mask(() => false),
          kinship(() => 0),
          [1, 1],
        ),
      ),
    ).toBeGreaterThan(0);
  });
});
