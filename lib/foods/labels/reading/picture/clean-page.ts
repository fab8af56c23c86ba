import type { Pixels } from "../../../../vision/pixels";
import { type Ink, inkOf } from "./ink";
import { lettersIn } from "./letters";
import { withoutRules } from "./rules";
import { withoutSpecks } from "./specks";
import { slantOf, straighten } from "./straighten";

export interface View {
  /** In pixels. The reader slips in different places at different sizes. */
  readonly letterSize: number;
  readonly quarterTurns: number;
}

/** Fewer than the shortest label has. */
const FEWEST_LETTERS = 30;

/** Gives views of a photo as level print and nothing else; nothing if it has no print. */
export function cleanPages(photo: Pixels): ((view: View) => Ink) | undefined {
  const ink = inkOf(photo);
  const { letters, size } = lettersIn(ink);
  if (letters.length < FEWEST_LETTERS) return undefined;
  return ({ letterSize, quarterTurns }) => {
    const slant = slantOf(ink, letters, size, (quarterTurns * Math.PI) / 2);
    const { level, scale } = straighten(ink, letters, slant, letterSize / size);
    return withoutSpecks(withoutRules(level, size * scale), size * scale);
  };
}
