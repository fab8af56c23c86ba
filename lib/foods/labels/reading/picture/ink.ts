import type { Pixels } from "../../../../vision/pixels";

/** How much ink each pixel holds, from 0 for paper to 255. */
export interface Ink {
  readonly amounts: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
}

/** A pixel with this much ink is part of a letter or a rule. */
export const INKED = 118;

/** Wider than the thickest rule, and narrower than a shadow. */
const TILES_ALONG = 28;

/** Separates print from paper under uneven light, whether it is dark on light or light on dark. */
export function inkOf({ data, width, height }: Pixels): Ink {
  const grey = new Uint8ClampedArray(width * height);
  for (let at = 0; at < grey.length; at++) {
    grey[at] =
      0.3 * (data[at * 4] ?? 0) + 0.59 * (data[at * 4 + 1] ?? 0) + 0.11 * (data[at * 4 + 2] ?? 0);
  }
  const tile = Math.ceil(Math.max(width, height) / TILES_ALONG);
  const light = { amounts: grey, width, height };
  if (isLightOnDark(tilesOf(light, tile))) grey.set(grey.map((level) => 255 - level));

  const tiles = tilesOf(light, tile);
  const papers = { ...tiles, amounts: Uint8ClampedArray.from(tiles.levels, ({ high }) => high) };
  const contrasts = tiles.levels.map(({ low, high }) => (high - low) / Math.max(high, 1));
  const fullInk = Math.max(0.12, contrasts.sort((a, b) => b - a)[contrasts.length >> 4] ?? 1);
  // Dividing by a dark background would turn its grain into print.
  const dimmest = 0.5 * Math.max(1, ...papers.amounts);

  const amounts = new Uint8ClampedArray(grey.length);
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.min(Math.max(y / tile - 0.5, 0), papers.height - 1);
    for (let x = 0; x < width; x++, at++) {
      const paper = inkAt(papers, Math.min(Math.max(x / tile - 0.5, 0), papers.width - 1), row);
      amounts[at] = (255 * (paper - (grey[at] ?? 0))) / Math.max(paper, dimmest) / fullInk;
    }
  }
  return { amounts, width, height };
}

/** Between pixels, by bilinear interpolation. There is none outside the picture. */
export function inkAt({ amounts, width, height }: Ink, x: number, y: number): number {
  if (x < 0 || y < 0 || x > width - 1 || y > height - 1) return 0;
  const at = Math.floor(y) * width + Math.floor(x);
  const [across, down] = [x % 1, y % 1];
  const above = (amounts[at] ?? 0) * (1 - across) + (amounts[at + 1] ?? 0) * across;
  const below = (amounts[at + width] ?? 0) * (1 - across) + (amounts[at + width + 1] ?? 0) * across;
  return above * (1 - down) + below * down;
}

function tilesOf({ amounts, width, height }: Ink, tile: number) {
  const levels = [];
  for (let top = 0; top < height; top += tile) {
    for (let left = 0; left < width; left += tile) {
      const sample: number[] = [];
      for (let y = top; y < Math.min(top + tile, height); y += 2) {
        for (let x = left; x < Math.min(left + tile, width); x += 2) {
          sample.push(amounts[y * width + x] ?? 0);
        }
      }
      const sorted = Uint8Array.from(sample).sort();
      const at = (share: number) => sorted[Math.floor(share * sorted.length)] ?? 0;
      levels.push({ low: at(0.02), middle: at(0.5), high: at(0.85), peak: at(0.98) });
    }
  }
  return { levels, width: Math.ceil(width / tile), height: Math.ceil(height / tile) };
}

/** Paper covers more than print does, so a tile's middle level is nearer to the paper's. */
function isLightOnDark({ levels }: ReturnType<typeof tilesOf>): boolean {
  return levels.reduce((lean, { low, middle, peak }) => lean + (peak + low - 2 * middle), 0) > 0;
}
