import { INKED, type Ink } from "./ink";

/** A thin rule is fainter than a letter once it is blurred. */
const RULED = INKED * 0.7;

/** Erases a table's rules, which a text reader takes for letters or lets swallow a row. */
export function withoutRules(ink: Ink, letterSize: number): Ink {
  const { amounts, width, height } = ink;
  const clean = amounts.slice();
  const fringe = Math.round(letterSize / 12);

  function erase(start: number, count: number, step: number, across: number, shortest: number) {
    let run = 0;
    for (let place = 0; place <= count; place++) {
      if (place < count && (amounts[start + place * step] ?? 0) >= RULED) {
        run++;
        continue;
      }
      for (let back = 1; run >= shortest && back <= run; back++) {
        const at = start + (place - back) * step;
        for (let side = -fringe; side <= fringe; side++) clean[at + side * across] = 0;
      }
      run = 0;
    }
  }

  for (let y = 0; y < height; y++) erase(y * width, width, 1, width, 5 * letterSize);
  for (let x = 0; x < width; x++) erase(x, height, width, 1, 5 * letterSize);
  return { amounts: clean, width, height };
}
