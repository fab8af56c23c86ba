import { cellAt, centreOf, connectedTo, edgesOf, extentOf, type Grid, mapGrid } from "./grid";
import type { PlateLook } from "./memory";
import type { Pixels } from "./pixels";
import type { Point } from "./reading";
import { beyondRim, fitRim, ON_RIM, type Rim, rimPoints } from "./rim";
import { clamp, dot, sum } from "./vectors";
import { edgeFinder } from "./visible-edge";

/** A plate as measured in the photo, before anything is assumed about its real size. */
export interface Plate {
  readonly look: PlateLook;
  readonly outline: readonly Point[];
  /** Its width, as a share of the photo's width. */
  readonly span: number;
  /** Its depth over its width, which is the cosine of the camera's tilt. */
  readonly squash: number;
  /** From 0 to 1: how much of the rim was really seen. */
  readonly sureness: number;
}

const OUTLINE_POINTS = 48;
/** The share of the rim that must be in view for a plate to count, and for it to count fully. */
const SEEN = { least: 0.3, plenty: 0.55 };
/** Flatter than this (a tilt of 70°), areas no longer say much. */
const LEAST_SQUASH = 0.34;

/** Where bare dishware meets the table. The frame's own edge, and overhanging food, are no rim. */
function rimCandidates(dish: Grid, covered: Grid, food: Grid): Point[] {
  const { columns, rows } = dish;
  const soft = mapGrid(covered, (share, cell) =>
    share > 0.5 ? share * (dish.values[cell] ?? 0) : share,
  );
  return edgesOf(soft)
    .flat()
    .filter((point) => (food.values[cellAt(food, point)] ?? 0) < 0.3)
    .map(([x, y]): Point => [x * columns, y * rows])
    .filter(([x, y]) => x > 0.5 && y > 0.5 && x < columns - 0.5 && y < rows - 0.5);
}

/** The share of the rim at which the model's map and the picture both show an edge. */
function shareSeen(rim: Rim, edge: readonly Point[], pixels: Pixels, food: Grid): number {
  const inPhoto = ([x, y]: Point): Point => [x / food.columns, y / food.rows];
  const hasEdge = edgeFinder(pixels, food, inPhoto([rim.x, rim.y]));
  const beyond = beyondRim(rim);
  const hits = edge.filter((point) => Math.abs(beyond(point)) < ON_RIM);
  const seen = rimPoints(rim, OUTLINE_POINTS).filter(([x, y]) =>
    hits.some((hit) => Math.hypot(hit[0] - x, hit[1] - y) < 1.5 * ON_RIM),
  );
  return seen.map(inPhoto).filter(hasEdge).length / OUTLINE_POINTS;
}

function meanColour({ data, width, height }: Pixels, mask: Grid): PlateLook["colour"] {
  const level = (channel: number) => {
    const levels = mask.values.map((_, cell) => {
      const [x, y] = centreOf(mask, cell);
      return data[(Math.floor(y * height) * width + Math.floor(x * width)) * 4 + channel] ?? 0;
    });
    return Math.round(dot(levels, mask.values) / (sum(mask.values) || 1));
  };
  return [level(0), level(1), level(2)];
}

/** The plate or bowl under the food. `pixels` is the picture that the masks were made from. */
export function findPlate(
  pixels: Pixels,
  dishware: Grid,
  food: Grid,
  heart: Point,
): Plate | undefined {
  const covered = mapGrid(dishware, (share, cell) => share + (food.values[cell] ?? 0));
  const dish = connectedTo(covered, cellAt(covered, heart));
  const edge = rimCandidates(dish, covered, food);
  if (edge.length < 16) return undefined;

  const { columns, rows } = dish;
  const { left, top, width, height } = extentOf(dish);
  const rim = fitRim(edge, [
    left * columns,
    top * rows,
    (left + width) * columns,
    (top + height) * rows,
  ]);
  const beyond = beyondRim(rim);
  const bare = mapGrid(dishware, (share, cell) => {
    const [x, y] = centreOf(dishware, cell);
    return share > 0.7 && beyond([x * columns, y * rows]) < 0 ? share : 0;
  });
  const seen = shareSeen(rim, edge, pixels, food);
  const longer = Math.max(rim.across, rim.down);
  const squash = Math.min(rim.across, rim.down) / longer;
  const holdsFood = beyond([heart[0] * columns, heart[1] * rows]) < 0;
  const showsItself = sum(bare.values) > 0.15 * rim.across * rim.down;
  if (seen < SEEN.least || squash < LEAST_SQUASH || !holdsFood || !showsItself) return undefined;

  return {
    look: { shape: rim.shape, colour: meanColour(pixels, bare) },
    outline: rimPoints(rim, OUTLINE_POINTS).map(([x, y]) => [x / columns, y / rows]),
    span: (2 * longer) / columns,
    squash,
    sureness: clamp(seen / SEEN.plenty, 0, 1),
  };
}
