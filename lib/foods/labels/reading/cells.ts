import { fold } from "../../search/words";

/** A word as the text reader gives it. */
export interface Word {
  readonly text: string;
  /** From 0 to 100. */
  readonly confidence: number;
  /** Where its middle is, across the page. */
  readonly x: number;
}

export type CellUnit = "g" | "mg" | "µg" | "ml" | "kcal" | "kJ" | "%" | "IU";

/** A number on a label. Its digits stay text, since their slips are slips of spelling. */
export interface Cell extends Omit<Word, "text"> {
  /** With a point for any decimal mark. */
  readonly digits: string;
  /** The digits with a decimal mark that shows in the picture, though the reader gave none. */
  readonly dotted?: string;
  readonly unit?: CellUnit;
}

/** Each with the ways in which the reader misspells it. */
const UNITS: readonly (readonly [CellUnit, RegExp])[] = [
  ["%", /^(%.*|°\/?o)$/],
  ["kcal", /^k[ce][ao][l1i|!]?$/],
  ["kJ", /^k[j)\]d1il]?$/],
  ["µg", /^(m[ce][g9q]|[uμpy][g9q])$/],
  ["mg", /^(m|rn)[g9qa]$/],
  ["ml", /^m[l1i|]$/],
  ["IU", /^(iu|ui)$/],
  ["g", /^([gq]{1,2}|gr|g9|¢[gq9]?)$/],
];

const LOOKALIKES: Readonly<Record<string, string>> = { o: "0", l: "1", i: "1", "|": "1", s: "5" };

/** Splits a line into its numbers, each with its unit, and the folded words between them. */
export function piecesOf(line: readonly Word[]): (Cell | string)[] {
  const pieces: (Cell | string)[] = [];
  const takeBare = (fits: (cell: Cell) => boolean) => {
    const last = pieces.at(-1);
    if (!last || !isCell(last) || last.unit || !fits(last)) return undefined;
    pieces.pop();
    return last;
  };

  for (const { text, ...place } of line.flatMap(fragmentsOf)) {
    const unit = text === "9" ? "g" : unitIn(text);
    const bare = unit && takeBare(() => true);
    const number = numberIn(text);
    const cell = bare ? { ...bare, unit } : number && { ...place, ...number };
    const start = cell && takeBare(({ digits }) => continues(digits, cell));
    pieces.push(
      start ? { ...start, digits: start.digits + cell.digits, unit: cell.unit } : (cell ?? text),
    );
  }
  return pieces;
}

export function isCell(piece: Cell | string): piece is Cell {
  return typeof piece === "object";
}

function fragmentsOf(word: Word): Word[] {
  return fold(word.text)
    .replace(/\d\/\d(?!\d)/g, " ")
    .replace(/(?<=\d)k[)}\]]|^k[)}\]]$/g, "kj")
    .replace(/^(per|por|pour|pro)(?=[\dlis]\d)/, "$1 ")
    .replace(/(?<=[a-z]{3})(?<!vitamin[ea]?[bd]|kca)(?=\d)|(?<=\dg|\dmg|kj)(?=\d{2}|\d%)/g, " ")
    .split(/[\s/()[\]{}<>=:;*~"“”‘’_—•]+/)
    .map((text) => text.replace(/^\|(?=\d|$)|(?<=[a-z%])[.,|]+$/g, ""))
    .flatMap((text) => (text ? { ...word, text } : []));
}

export function unitIn(text: string): CellUnit | undefined {
  return UNITS.find(([, spelling]) => spelling.test(text))?.[0];
}

function numberIn(text: string): Pick<Cell, "digits" | "dotted" | "unit"> | undefined {
  const [, read = "", rest = ""] = text.match(/^([\doli|s.,'·]+)(.*)$/) ?? [];
  const unit = unitIn(rest);
  // Without a true digit it takes a unit to tell "Og" from a word.
  const isNumber = /\d/.test(read) ? unit || rest.length < 2 : unit && /^[olis]o?$/.test(read);
  if (!isNumber) return undefined;
  const digits = read.replace(/[.,']+/g, ".").replace(/[olis|]/g, (each) => LOOKALIKES[each] ?? "");
  const dotted = digits.includes("·") ? digits.replace("·", ".") : undefined;
  return { digits: digits.replace("·", ""), dotted, unit };
}

/** "1 046 kJ" and "3, 5 g" are one number each. */
function continues(digits: string, next: Pick<Cell, "digits" | "unit">): boolean {
  if (digits.endsWith(".") !== next.digits.startsWith(".")) return next.unit !== "%";
  return /^[1-9]$/.test(digits) && /^\d{3}$/.test(next.digits) && /kJ|mg/.test(next.unit ?? "");
}
