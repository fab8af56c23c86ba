import type { Cell } from "./cells";

/** A number that a cell may really hold, and how unlikely that is: 0 is "as it was read". */
export interface Candidate {
  readonly value: number;
  readonly cost: number;
  /** Whether it has a decimal mark where the reader saw none. */
  readonly markRestored?: boolean;
}

export interface Print {
  /** Whether the cell is printed with a "g", which the reader often takes for a digit. */
  readonly endsInG: boolean;
  /** The most decimals that such a figure has. With none, a mark before three digits groups them. */
  readonly decimals: number;
}

/** How a "g" is misread into the digits before it, and how rarely. */
const G_AS_DIGITS = {
  unitLost: [
    [/9$/, 0.4],
    [/[49]9$/, 0.9],
    [/\d$/, 1.7],
  ],
  unitKept: [[/9$|(?<=\d\.?\d)4$/, 1.1]],
} as const;

const CRUMB_FOR_MARK = 1;

/** What a cell may say, given the slips that the text reader is known for. Likeliest first. */
export function spellingsOf({ digits, dotted, unit }: Cell, print: Print): Candidate[] {
  const asRead = repairsOf(digits, unit, print);
  if (!dotted || print.decimals === 0) return asRead;
  const unmarked = asRead.map((each) => ({ ...each, cost: each.cost + CRUMB_FOR_MARK }));
  return [...repairsOf(dotted, unit, print), ...unmarked].sort((a, b) => a.cost - b.cost);
}

function repairsOf(read: string, unit: Cell["unit"], print: Print): Candidate[] {
  const trimmed = read.replace(/\.$/, "");
  const digits = print.decimals ? trimmed : trimmed.replace(/^([1-9])\.(\d{3})$/, "$1$2");
  const slips = print.endsInG ? G_AS_DIGITS[unit ? "unitKept" : "unitLost"] : [];
  const spellings = [
    { text: digits, cost: print.endsInG && !unit ? (digits.endsWith("9") ? 1.5 : 1) : 0 },
    ...slips.flatMap(([g, cost]) => (g.test(digits) ? { text: digits.replace(g, ""), cost } : [])),
  ];
  return spellings
    .filter(({ text }) => /\d/.test(text))
    .flatMap(({ text, cost }) =>
      withDecimalMark(text, print.decimals).map((each) => ({ ...each, cost: each.cost + cost })),
    )
    .filter(({ value }) => Number.isFinite(value))
    .sort((a, b) => a.cost - b.cost);
}

/** A decimal mark is the smallest thing on a label, and the first to be lost. */
function withDecimalMark(digits: string, decimals: number): Candidate[] {
  const marked = digits.replace(/^0(?=\d+$)/, "0.");
  const value = Number(marked);
  if (marked.includes(".")) {
    const tooFine = (marked.split(".")[1] ?? "").length > decimals;
    return [
      {
        value,
        cost: (tooFine ? 1.3 : 0) + (marked === digits ? 0 : 0.3),
        markRestored: marked !== digits,
      },
    ];
  }
  const shifts = [0, 1, 2].filter((places) => places <= decimals && places < digits.length);
  return shifts.map((places) => ({
    value: value / 10 ** places,
    cost: places ? 1.5 : 0,
    markRestored: places > 0,
  }));
}
