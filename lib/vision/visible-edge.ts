import { cellAt, type Grid, smoothed } from "./grid";
import type { Pixels } from "./pixels";
import type { Point } from "./reading";

/** How many pixels either side of a supposed rim are searched for the real one. */
const REACH = 10;
/** Sampling along the rim as well evens out wood grain and cloth, but not the rim. */
const ALONG = [-6, -3, 0, 3, 6];
/** The least step in a colour, out of 255, that counts as an edge. */
const STEP = 18;

/**
 * A test of whether the picture has an edge near a point of a rim, facing away from `centre`.
 * The model can imagine a plate around an apple on a bare table; the pixels cannot.
 */
export function edgeFinder({ data, width, height }: Pixels, food: Grid, centre: Point) {
  const nearFood = smoothed(food);
  return ([x, y]: Point): boolean => {
    const angle = Math.atan2((y - centre[1]) * height, (x - centre[0]) * width);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const level = (out: number, channel: number) => {
      let total = 0;
      for (const along of ALONG) {
        const column = Math.round(x * width + out * cos - along * sin);
        const row = Math.round(y * height + out * sin + along * cos);
        const inside = column >= 0 && row >= 0 && column < width && row < height;
        total += inside ? (data[(row * width + column) * 4 + channel] ?? 0) : Number.NaN;
      }
      return total / ALONG.length;
    };
    for (let out = -REACH; out <= REACH; out += 2) {
      const cell = cellAt(food, [x + (out * cos) / width, y + (out * sin) / height]);
      if ((nearFood.values[cell] ?? 0) > 0.15) continue;
      const steps = [0, 2].map((channel) =>
        Math.abs(level(out + 2, channel) - level(out - 2, channel)),
      );
      if (steps.some((step) => step > STEP)) return true;
    }
    return false;
  };
}
