import type { Pixels } from "../../../vision/pixels";
import { type Ink, inkOf } from "./ink";
import { lettersIn } from "./letters";
import { withoutRules } from "./rules";
import { slantOf, straighten } from "./straighten";

export interface View {
  /** In pixels. The reader slips in different places at different sizes. */
  readonly letterSize: number;
  readonly quarterTurns: number;
}

/** Fewer than the shortest label has. */
const FEWEST_LETTERS = 30;

/** Gives views of a photo as level black print on white, in PGM; nothing if it has no print. */
export function cleanPages(photo: Pixels): ((view: View) => Uint8Array) | undefined {
  const ink = inkOf(photo);
  const { letters, size } = lettersIn(ink);
  if (letters.length < FEWEST_LETTERS) return undefined;
  return ({ letterSize, quarterTurns }) => {
    const angle = slantOf(letters, size, (quarterTurns * Math.PI) / 2);
    const { level, scale } = straighten(ink, letters, angle, letterSize / size);
    return portableGreymap(withoutRules(level, size * scale));
  };
}

function portableGreymap({ amounts, width, height }: Ink): Uint8Array {
  const header = new TextEncoder().encode(`P5\n${width} ${height}\n255\n`);
  const file = new Uint8Array(header.length + amounts.length);
  file.set(header);
  file.set(
    amounts.map((amount) => 255 - amount),
    header.length,
  );
  return file;
}
