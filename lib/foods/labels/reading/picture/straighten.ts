import { type Ink, inkAt } from "./ink";
import type { Blot } from "./letters";

const DEGREE = Math.PI / 180;
const STEEPEST = 20;
/** Bounds the reader's time and memory when the print is tiny. */
const LONGEST_SIDE = 2600;

/** The angle near `around` at which letters fall most sharply into lines, in radians. */
export function slantOf(letters: readonly Blot[], size: number, around: number): number {
  let best = { angle: around, sharpness: 0 };
  for (let degrees = -STEEPEST; degrees <= STEEPEST; degrees += 0.2) {
    const angle = around + degrees * DEGREE;
    const bands = new Map<number, number>();
    for (const { x, y } of letters) {
      const band = Math.round((y * Math.cos(angle) - x * Math.sin(angle)) / (size / 4));
      for (const near of [band - 1, band, band, band + 1])
        bands.set(near, (bands.get(near) ?? 0) + 1);
    }
    const sharpness = [...bands.values()].reduce((sum, count) => sum + count * count, 0);
    if (sharpness > best.sharpness) best = { angle, sharpness };
  }
  return best.angle;
}

/** The part of the picture that holds `letters`, turned level and enlarged by up to `zoom`. */
export function straighten(ink: Ink, letters: readonly Blot[], angle: number, zoom: number) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  let [left, top] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY];
  let [right, bottom] = [Number.NEGATIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const { x, y, width, height } of letters) {
    const margin = 3 * Math.max(width, height);
    left = Math.min(left, x * cos + y * sin - margin);
    right = Math.max(right, x * cos + y * sin + margin);
    top = Math.min(top, y * cos - x * sin - margin);
    bottom = Math.max(bottom, y * cos - x * sin + margin);
  }
  const scale = Math.min(zoom, LONGEST_SIDE / Math.max(right - left, bottom - top));
  const width = Math.ceil((right - left) * scale);
  const height = Math.ceil((bottom - top) * scale);
  const amounts = new Uint8ClampedArray(width * height);
  for (let row = 0, at = 0; row < height; row++) {
    const down = top + row / scale;
    for (let column = 0; column < width; column++, at++) {
      const along = left + column / scale;
      amounts[at] = inkAt(ink, along * cos - down * sin, along * sin + down * cos);
    }
  }
  return { level: { amounts, width, height }, scale };
}
