import type { Cell } from "./cells";

/** A number that a cell may really hold, and how unlikely that is: 0 is "as it was read". */
export interface Candidate {
  readonly value: number;
  readonly cost: number;
}

export interface Print {
  /** Whether the cell is printed with a "g", which the reader often takes for a 9. */
  readonly endsInG: boolean;
  /** Whether it is a count of kcal, kJ or mg, in which a mark before three digits groups them. */
  readonly large: boolean;
}

/** What a cell may say, given the slips that the text reader is known for. Likeliest first. */
export function spellingsOf({ digits: read, unit }: Cell, { endsInG, large }: Print): Candidate[] {
  const trimmed = read.replace(/\.$/, "");
  const digits = large ? trimmed.replace(/^([1-9])\.(\d{3})$/, "$1$2") : trimmed;
  const spellings: [string, number][] = [[digits, 0]];
  if (endsInG && digits.length > 1) {
    const shorter = digits.slice(0, -1);
    const nine = digits.endsWith("9");
    if (!unit) spellings.splice(0, 1, [digits, nine ? 1.5 : 1], [shorter, nine ? 0.4 : 1.1]);
    // The reader also gives both, as in "89g" for "8g".
    else if (nine) spellings.push([shorter, /\.\d9$/.test(digits) ? 0.6 : 1.5]);
  }
  return spellings
    .flatMap(([text, cost]) => withDecimalMark(text).map((c) => ({ ...c, cost: c.cost + cost })))
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => a.cost - b.cost);
}

/** A decimal mark is the smallest thing on a label, and the first to be lost. */
function withDecimalMark(digits: string): Candidate[] {
  if (/^0\d+$/.test(digits)) return [{ value: Number(`0.${digits.slice(1)}`), cost: 0.3 }];
  const asRead = { value: Number(digits), cost: 0 };
  if (!/^\d{2,}$/.test(digits)) return [asRead];
  const tenths = { value: asRead.value / 10, cost: 1.6 };
  return digits.length < 3
    ? [asRead, tenths]
    : [asRead, tenths, { value: asRead.value / 100, cost: 2 }];
}
