import {
  centreOf,
  channel,
  coverage,
  deepestPoint,
  extentOf,
  type Grid,
  mapGrid,
  pool,
} from "./grid";
import { photoHints } from "./hints";
import { type Pass, runModel, ZONE } from "./model-pass";
import type { Frame, Pixels } from "./pixels";
import { findPlate, type Plate } from "./plate";
import type { PhotoHint, Point } from "./reading";
import { findRegions, regionAt } from "./regions";
import { centredOn, centreSquare, resample } from "./resample";
import type { ModelRuntime } from "./runtime";
import { unit, weightedMean } from "./vectors";

/** A patch of food, as the model alone sees it. */
export interface Patch {
  readonly mask: Grid;
  readonly frame: Frame;
  readonly logits: Float32Array;
  /** Of the close-up in `frame`, and nothing else, so that a lesson's picture gives it again. */
  readonly look: Float32Array;
  /** Of the mask's own cells, which leaves out the neighbours that a close-up takes in. */
  readonly texture: Float32Array;
}

/** All that the model says of a photo. It depends on no user and no calibration. */
export interface Observation {
  /** The photo's width over its height. */
  readonly aspect: number;
  /** All of the food, taken as one dish. */
  readonly dish: Patch;
  /** The same food taken apart; empty when it is all of a kind. */
  readonly parts: readonly Patch[];
  /** The log-odds that the parts are separate foods. */
  readonly several: number;
  readonly plate?: Plate;
  readonly hints: readonly PhotoHint[];
}

/** The layout pass sees about this many pixels, whatever the photo's shape. */
const LAYOUT_PIXELS = 320 * 256;
const STRIDE = 32;
/** The middle of the photo is named at each of these sizes, since their mistakes differ. */
const WHOLE_SIDES = [128, 192];
export const CLOSE_UP_SIDE = 160;
const PART_SIDE = 128;

function layoutPicture(pixels: Pixels): Pixels {
  const aspect = Math.min(2.5, Math.max(0.4, pixels.width / pixels.height));
  const inCells = (length: number) => Math.round(length / STRIDE) * STRIDE;
  const height = Math.sqrt(LAYOUT_PIXELS / aspect);
  return resample(pixels, inCells(height * aspect), inCells(height));
}

/** A nearly square frame around the mask, with a little of its surroundings. */
function frameAround(mask: Grid): Frame {
  const { left, top, width, height } = extentOf(mask);
  const [across, down] = [width * mask.columns, height * mask.rows];
  const least = Math.max(6, 0.8 * Math.max(across, down));
  const side = (cells: number, of: number) => (1.12 * Math.max(least, cells)) / of;
  return centredOn(
    [left + width / 2, top + height / 2],
    side(across, mask.columns),
    side(down, mask.rows),
  );
}

/** Food by the model's map; where the map finds next to none, the middle of the photo. */
function foodMask(layout: Pass): Grid {
  const chances = channel(layout.zones, ZONE.food);
  const mask = mapGrid(chances, (chance) => Math.min(1, Math.max(0, 2 * chance - 0.5)));
  if (coverage(mask) > 0.004) return mask;
  return mapGrid(mask, (_, cell) => {
    const [x, y] = centreOf(mask, cell);
    return Number(Math.hypot(x - 0.5, y - 0.5) < 0.35);
  });
}

async function patchOf(
  runtime: ModelRuntime,
  pixels: Pixels,
  layout: Pass,
  mask: Grid,
  side: number,
): Promise<Patch> {
  const frame = frameAround(mask);
  const closeUp = await runModel(runtime, resample(pixels, side, side, frame));
  return {
    mask,
    frame,
    logits: weightedMean([
      [pool(layout.logits, mask), 1],
      [pool(closeUp.logits), side === PART_SIDE ? 0.6 : 1],
    ]),
    look: unit(pool(closeUp.embedding)),
    texture: unit(pool(layout.embedding, mask)),
  };
}

export async function observe(runtime: ModelRuntime, pixels: Pixels): Promise<Observation> {
  const picture = layoutPicture(pixels);
  const layout = await runModel(runtime, picture);
  const food = foodMask(layout);

  const dish = await patchOf(runtime, pixels, layout, food, CLOSE_UP_SIDE);
  const square = centreSquare(pixels);
  const views = [dish.logits];
  for (const side of WHOLE_SIDES) {
    views.push(pool((await runModel(runtime, resample(pixels, side, side, square))).logits));
  }
  const logits = weightedMean(views.map((view) => [view, 1]));

  const regions = findRegions(food, layout.kinship);
  const parts: Patch[] = [];
  for (const mask of regions.length > 1 ? regions : []) {
    parts.push(await patchOf(runtime, pixels, layout, mask, PART_SIDE));
  }
  return {
    aspect: pixels.width / pixels.height,
    dish: { ...dish, logits },
    parts,
    several: pool(layout.several)[0] ?? 0,
    plate: findPlate(picture, channel(layout.zones, ZONE.dishware), food, deepestPoint(food)),
    hints: photoHints(picture),
  };
}

/** The patch of food at a tapped point. */
export async function observeSpot(
  runtime: ModelRuntime,
  pixels: Pixels,
  point: Point,
): Promise<Patch> {
  const layout = await runModel(runtime, layoutPicture(pixels));
  const mask = regionAt(channel(layout.zones, ZONE.food), layout.kinship, point);
  return patchOf(runtime, pixels, layout, mask, CLOSE_UP_SIDE);
}

/** The look of a picture that `closeUp` made. */
export async function lookOf(runtime: ModelRuntime, picture: Pixels): Promise<Float32Array> {
  const pass = await runModel(runtime, resample(picture, CLOSE_UP_SIDE, CLOSE_UP_SIDE));
  return unit(pool(pass.embedding));
}

export function closeUp(pixels: Pixels, frame: Frame): Pixels {
  return resample(pixels, CLOSE_UP_SIDE, CLOSE_UP_SIDE, frame);
}
