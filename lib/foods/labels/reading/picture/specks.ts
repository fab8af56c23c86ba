import type { Ink } from "./ink";
import { blotsIn } from "./letters";

/** Ink fainter than this is the grain of the paper. */
const GRAIN = 45;

/** Keeps only letters and what is close beside them, such as accents and decimal marks. */
export function withoutSpecks(ink: Ink, letterSize: number): Ink {
  const { amounts, width, height } = ink;
  const clean = new Uint8ClampedArray(amounts.length);
  for (const blot of blotsIn(ink)) {
    if (blot.height < 0.5 * letterSize || blot.height > 5 * letterSize) continue;
    const [across, down] = [blot.width / 2 + 0.6 * letterSize, blot.height / 2 + 0.35 * letterSize];
    const [left, right] = [
      Math.max(0, Math.round(blot.x - across)),
      Math.min(width, blot.x + across),
    ];
    for (let y = Math.max(0, Math.round(blot.y - down)); y < Math.min(height, blot.y + down); y++) {
      for (let at = y * width + left; at < y * width + right; at++) {
        clean[at] = ((amounts[at] ?? 0) - GRAIN) * 1.3;
      }
    }
  }
  return { amounts: clean, width, height };
}
