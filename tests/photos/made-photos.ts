import { readFileSync } from "node:fs";
import sharp from "sharp";

export const RED = [220, 30, 30];
export const GREEN = [30, 180, 30];
export const BLUE = [30, 30, 220];
export const YELLOW = [230, 220, 30];

/** Top left, top right, bottom left, bottom right of an upright test card. */
export const UPRIGHT = [RED, GREEN, BLUE, YELLOW];

/** What a camera stores, for each EXIF orientation, so that it shows as `UPRIGHT`. */
const STORED = {
  1: UPRIGHT,
  2: [GREEN, RED, YELLOW, BLUE],
  3: [YELLOW, BLUE, GREEN, RED],
  4: [BLUE, YELLOW, RED, GREEN],
  5: [RED, BLUE, GREEN, YELLOW],
  6: [GREEN, YELLOW, RED, BLUE],
  7: [YELLOW, GREEN, BLUE, RED],
  8: [BLUE, RED, YELLOW, GREEN],
};

/** Four coloured quarters, which tell every turn and mirroring apart. */
export function testCard(width = 300, height = 200, quarters = UPRIGHT) {
  return sharp(Buffer.from(quarters.flat()), { raw: { width: 2, height: 2, channels: 3 } }).resize(
    width,
    height,
    { kernel: "nearest", fit: "fill" },
  );
}

/** A 300 × 200 card as a camera held that way would store it, with a position in its EXIF. */
export function turnedCard(format: "jpeg" | "png" | "webp", orientation: number) {
  const [width, height] = orientation >= 5 ? [200, 300] : [300, 200];
  return testCard(width, height, STORED[orientation])
    .withMetadata({ orientation })
    .withExifMerge({ IFD3: { GPSLatitudeRef: "N", GPSLatitude: "48/1 51/1 30/1" } })
    .toFormat(format)
    .toBuffer();
}

/** `turnedCard("jpeg", 6)` through pillow-heif, which records the turn as an iPhone does. */
export const turnedHeic = () => readFileSync(new URL("turned-card.heic", import.meta.url));

export function transparentPng() {
  const background = { r: 0, g: 0, b: 0, alpha: 0 };
  return sharp({ create: { width: 60, height: 40, channels: 4, background } })
    .png()
    .toBuffer();
}

/** The colour at the middle of each quarter. */
export function quartersOf({ data, width, height }) {
  return [
    [0.25, 0.25],
    [0.75, 0.25],
    [0.25, 0.75],
    [0.75, 0.75],
  ].map(([x, y]) => {
    const at = 4 * (Math.floor(y * height) * width + Math.floor(x * width));
    return [data[at], data[at + 1], data[at + 2]];
  });
}

/** The largest difference in any channel. */
export function colourGap(found: number[][], wanted: number[][]): number {
  const flat = wanted.flat();
  return Math.max(...found.flat().map((value, index) => Math.abs(value - flat[index])));
}
