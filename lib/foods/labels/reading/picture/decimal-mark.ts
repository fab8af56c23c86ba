import { INKED, type Ink } from "./ink";
import { type Blot, blotsIn } from "./letters";

export interface Box {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

/** Blur joins a mark to its neighbours at the first, and fades it away at the second. */
const SHARES_OF_DARKEST = [0.45, 0.7];

/**
 * Looks for the point or comma that the text reader so often drops from "3,4 g". It is written
 * as "·", since a crumb of a rule can look the same and the parser has to weigh both.
 */
export function withDecimalMarkSeen(text: string, box: Box, page: Ink): string {
  const digits = text.match(/^\d{2,}(?![\d.,])/)?.[0];
  if (!digits) return text;
  for (const share of SHARES_OF_DARKEST) {
    const place = digitsBeforeMark(blotsIn(cutOut(page, box, share)));
    if (place && place < digits.length) return `${text.slice(0, place)}·${text.slice(place)}`;
  }
  return text;
}

function digitsBeforeMark(blots: readonly Blot[]): number | undefined {
  const tallest = Math.max(...blots.map(({ height }) => height));
  const tall = blots.filter(({ height }) => height > 0.65 * tallest).sort((a, b) => a.x - b.x);
  const [first] = tall;
  if (!first) return undefined;
  const size = first.height;
  const mark = blots.find(
    ({ x, y, width, height }) =>
      Math.min(width, height) >= 0.08 * size &&
      height <= 0.5 * size &&
      width <= 0.35 * size &&
      Math.abs(y - first.y - size / 2) < 0.25 * size &&
      // It stands on the line, whereas what is left of a rule lies below.
      y - height / 2 < first.y + 0.45 * size &&
      // Between two digits, and not the foot of one.
      tall.some((digit) => digit.x > x) &&
      tall.every((digit) => Math.abs(digit.x - x) > Math.max(0.4 * digit.width, 0.33 * size)),
  );
  if (!mark) return undefined;
  const before = tall.filter(({ x }) => x < mark.x);
  return before.reduce((count, { width }) => count + (width > size ? 2 : 1), 0);
}

function cutOut({ amounts, width: stride }: Ink, { x0, y0, x1, y1 }: Box, share: number): Ink {
  // A comma hangs below the box of a word that was read without it.
  const [width, height] = [x1 - x0, Math.round((y1 - y0) * 1.2)];
  const part = new Uint8ClampedArray(width * height);
  for (let row = 0; row < height; row++) {
    const start = (y0 + row) * stride + x0;
    part.set(amounts.subarray(start, start + width), row * width);
  }
  const darkest = part.reduce((most, amount) => Math.max(most, amount), 1);
  return { amounts: part.map((amount) => (amount >= share * darkest ? INKED : 0)), width, height };
}
