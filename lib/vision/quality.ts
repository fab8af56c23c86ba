import type { Pixels } from "./pixels";
import type { PhotoHint } from "./reading";

/** A photo is dark when even its brightest twentieth is below this, out of 255. */
const DARK_BELOW = 70;
/** In a blurred photo even the strongest edges bend less than this share of their slope. */
const BLURRED_BELOW = 0.33;

const BLANK_BELOW = 6;

/** The value that `share` of the counted values lie below. */
function percentile(counts: Uint32Array, share: number): number {
  let left = share * counts.reduce((total, count) => total + count, 0);
  for (const [value, count] of counts.entries()) {
    left -= count;
    if (left <= 0) return value;
  }
  return counts.length;
}

interface Quality {
  /** Why the photo may be read badly. */
  readonly hints: readonly PhotoHint[];
  /** It has no edge at all, like a wall or a covered lens. */
  readonly blank: boolean;
}

/** Expects the picture at the size that the model sees it. */
export function photoQuality({ data, width, height }: Pixels): Quality {
  const levels = new Uint32Array(256);
  const slopes = new Uint32Array(512);
  const bends = new Uint32Array(1024);
  const count = (counts: Uint32Array, value: number) => {
    counts[value] = (counts[value] ?? 0) + 1;
  };
  const green = (pixel: number) => data[pixel * 4 + 1] ?? 0;
  for (let y = 1; y < height - 1; y++) {
    for (let i = y * width + 1; i < (y + 1) * width - 1; i++) {
      const left = green(i - 1);
      const right = green(i + 1);
      const above = green(i - width);
      const below = green(i + width);
      count(levels, Math.max(data[i * 4] ?? 0, green(i)));
      count(slopes, Math.abs(right - left) + Math.abs(below - above));
      count(bends, Math.abs(left + right - 2 * green(i)) + Math.abs(above + below - 2 * green(i)));
    }
  }
  const blank = percentile(slopes, 0.999) < BLANK_BELOW;
  // Noise hides blur in the dark, and more light is the cure for both.
  if (percentile(levels, 0.95) < DARK_BELOW) return { hints: ["dark"], blank };
  const blurred = percentile(bends, 0.99) < BLURRED_BELOW * percentile(slopes, 0.99);
  return { hints: blurred ? ["blurred"] : [], blank };
}
