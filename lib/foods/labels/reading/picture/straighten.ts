import { type Ink, inkAt } from "./ink";
import type { Blot } from "./letters";

/** How lines of print lie in a photo. */
export interface Slant {
  /** In radians, at the middle of the picture. */
  readonly angle: number;
  /** How fast the lines spread apart along their length, as they do when seen from one side. */
  readonly fan: number;
}

const DEGREE = Math.PI / 180;
const STEEPEST = 20 * DEGREE;
/** Across the whole picture, one end may be this much larger than the other. */
const WIDEST_FAN = 0.3;
/** Bounds the reader's time and memory when the print is tiny. */
const LONGEST_SIDE = 2600;

/** The slant near the angle `around` at which letters fall most sharply into lines. */
export function slantOf(ink: Ink, letters: readonly Blot[], size: number, around: number): Slant {
  function sharpness(slant: Slant): number {
    const bands = new Map<number, number>();
    for (const letter of letters) {
      const band = Math.round(levelled(ink, letter, slant).down / (size / 4));
      for (const near of [band - 1, band, band, band + 1]) {
        bands.set(near, (bands.get(near) ?? 0) + 1);
      }
    }
    return [...bands.values()].reduce((sum, count) => sum + count * count, 0);
  }

  function sharpest(angles: number[], fans: number[]): Slant {
    const slants = angles.flatMap((angle) => fans.map((fan) => ({ angle, fan })));
    const scores = slants.map(sharpness);
    return slants[scores.indexOf(Math.max(...scores))] ?? { angle: around, fan: 0 };
  }

  const rough = sharpest(spread(around, STEEPEST, 40), [0]);
  const widest = WIDEST_FAN / Math.max(ink.width, ink.height);
  return sharpest(spread(rough.angle, 2 * DEGREE, 10), spread(0, widest, 10));
}

/** The part of the picture that holds `letters`, made level and enlarged by up to `zoom`. */
export function straighten(ink: Ink, letters: readonly Blot[], slant: Slant, zoom: number) {
  let [left, top] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  let [right, bottom] = [Number.NEGATIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const letter of letters) {
    const { along, down } = levelled(ink, letter, slant);
    const margin = 2 * Math.max(letter.width, letter.height);
    left = Math.min(left, along - margin);
    right = Math.max(right, along + margin);
    top = Math.min(top, down - margin);
    bottom = Math.max(bottom, down + margin);
  }
  const scale = Math.min(zoom, LONGEST_SIDE / Math.max(right - left, bottom - top));
  const width = Math.ceil((right - left) * scale);
  const height = Math.ceil((bottom - top) * scale);

  const [cos, sin] = [Math.cos(slant.angle), Math.sin(slant.angle)];
  const amounts = new Uint8ClampedArray(width * height);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++, at++) {
      const along = left + column / scale;
      const down = (top + row / scale) * (1 + slant.fan * along);
      const x = ink.width / 2 + along * cos - down * sin;
      amounts[at] = inkAt(ink, x, ink.height / 2 + along * sin + down * cos);
    }
  }
  return { level: { amounts, width, height }, scale };
}

/** Where a blot lies once the lines are level, from the middle of the picture. */
function levelled({ width, height }: Ink, blot: Blot, { angle, fan }: Slant) {
  const [x, y] = [blot.x - width / 2, blot.y - height / 2];
  const along = x * Math.cos(angle) + y * Math.sin(angle);
  return { along, down: (y * Math.cos(angle) - x * Math.sin(angle)) / (1 + fan * along) };
}

function spread(middle: number, reach: number, steps: number): number[] {
  return Array.from({ length: 2 * steps + 1 }, (_, at) => middle + ((at - steps) * reach) / steps);
}
