import { INKED, type Ink } from "./ink";

/** The box around one connected blot of ink. */
export interface Blot {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Below this many pixels a letter cannot be read, and a blot is more likely grain. */
const SMALLEST = 6;

/** The blots that are shaped like letters, and of about the commonest size. */
export function lettersIn(ink: Ink): { letters: Blot[]; size: number } {
  const longest = Math.max(ink.width, ink.height) / 8;
  const shaped = blotsIn(ink).filter(({ width, height }) => {
    const [short, long] = [Math.min(width, height), Math.max(width, height)];
    return short >= 3 && long >= SMALLEST && long <= longest && long <= 4 * short;
  });
  const sizeOf = ({ width, height }: Blot) => Math.max(width, height);
  const size = shaped.map(sizeOf).sort((a, b) => a - b)[shaped.length >> 1] ?? 0;
  return {
    letters: shaped.filter((blot) => sizeOf(blot) > size / 2 && sizeOf(blot) < size * 4),
    size,
  };
}

export function blotsIn({ amounts, width }: Ink): Blot[] {
  const unvisited = amounts.map((amount) => (amount >= INKED ? 1 : 0));
  const blots: Blot[] = [];
  for (let start = unvisited.indexOf(1); start >= 0; start = unvisited.indexOf(1, start)) {
    let [left, right, top, bottom] = [width, 0, Number.POSITIVE_INFINITY, 0];
    const waiting = [start];
    for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
      if (!unvisited[at]) continue;
      unvisited[at] = 0;
      const x = at % width;
      const y = (at - x) / width;
      left = Math.min(left, x);
      right = Math.max(right, x);
      top = Math.min(top, y);
      bottom = Math.max(bottom, y);
      waiting.push(at - width, at + width);
      if (x > 0) waiting.push(at - 1);
      if (x < width - 1) waiting.push(at + 1);
    }
    const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
    blots.push({ ...middle, width: right - left + 1, height: bottom - top + 1 });
  }
  return blots;
}
