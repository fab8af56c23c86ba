import { KJ_PER_KCAL } from "../../../nutrition/measures";
import { NUTRIENT_UNITS } from "../../../nutrition/nutrients";
import { UNITS_PER_GRAM } from "../label";
import type { Cell } from "./cells";
import type { Layout } from "./layout";
import { type Candidate, spellingsOf } from "./spellings";
import { type Entry, type Line, median, type Table } from "./table";

/** A candidate, weighed against the rest of its own line. */
export interface Weighed extends Candidate {
  readonly check: "agrees" | "disagrees" | "none";
  /** The reader was unsure of it, or it needed more than a routine repair. */
  readonly shaky: boolean;
}

/** The amounts that 100% stands for: in the United States since 2016 and before, and in Canada. */
const DAILY_VALUES: Partial<Record<Line, readonly number[]>> = {
  fat: [78, 65, 75],
  saturatedFat: [20],
  cholesterol: [300],
  sodium: [2300, 2400],
  carbs: [275, 300],
  fibre: [28, 25],
  sugars: [100],
  vitaminD: [20],
  calcium: [1300],
  iron: [18],
  potassium: [4700, 3500, 3400],
};

const IN_WHOLE_MILLIGRAMS: readonly Line[] = ["sodium", "cholesterol", "calcium", "potassium"];

const DISAGREEMENT = 2.5;
const SURE_CONFIDENCE = 75;

/** For each line, what it may say. `ratio` is that of the other column to ours. */
export function weighTable(table: Table, layout: Layout) {
  const entries = Object.entries(table) as [Line, Entry][];
  const cells = entries.flatMap(([line, { amount }]) => (unitOfLine(line) === "g" && amount) || []);
  // Some tables put the unit beside the nutrient's name, and then a last 9 is a 9.
  const unitsPrinted = cells.some(({ unit }) => unit) || cells.every((c) => c.digits.endsWith("9"));
  const spell = (line: Line, cell?: Cell) => (cell ? candidatesOf(line, cell, unitsPrinted) : []);

  const ratios = entries.flatMap(([line, { amount, other }]) => {
    const [ours = 0, theirs = 0] = [amount, other].map((cell) => spell(line, cell)[0]?.value);
    return ours >= 5 && theirs > 0 ? theirs / ours : [];
  });
  const ratio = median(ratios);

  function weigh(line: Line, { amount, other, percent }: Entry): Weighed[] {
    const witnesses = ratio ? spell(line, other) : [];
    const own = spell(line, amount).map((candidate): Weighed => {
      const { value, cost } = candidate;
      const shaky = cost >= 1 || (amount?.confidence ?? 0) < SURE_CONFIDENCE;
      const witness = witnesses.find((theirs) => isScaled(value, theirs.value, ratio ?? 1));
      const agrees = witnesses[0]
        ? Boolean(witness)
        : !layout.european && isShare(line, value, percent);
      if (agrees)
        return { ...candidate, cost: cost + (witness?.cost ?? 0), check: "agrees", shaky };
      const checked = witnesses[0] || (!layout.european && percent && DAILY_VALUES[line]);
      if (!checked) return { ...candidate, check: "none", shaky };
      return { ...candidate, cost: cost + DISAGREEMENT, check: "disagrees", shaky };
    });
    const worked = witnesses.slice(0, 1).map(({ value, cost }): Weighed => {
      const scaled = Number((value / (ratio ?? 1)).toPrecision(value < 10 ? 2 : 3));
      return { value: scaled, cost: cost + DISAGREEMENT + 1.5, check: "disagrees", shaky: true };
    });
    return [...own, ...worked].sort((a, b) => a.cost - b.cost);
  }

  const lines = new Map(entries.map(([line, entry]) => [line, weigh(line, entry)]));
  return { lines, ratio };
}

/** A label works out its kJ and its kcal from the macros separately, so they differ a little. */
export function isSameEnergy(kcal: number, kJ: number): boolean {
  return Math.abs(kJ / KJ_PER_KCAL - kcal) <= 1.5 + 0.02 * kcal;
}

function unitOfLine(line: Line) {
  return line === "salt" ? "g" : line === "kJ" ? line : NUTRIENT_UNITS[line];
}

function candidatesOf(line: Line, cell: Cell, unitsPrinted: boolean): Candidate[] {
  const wanted = unitOfLine(line);
  if (wanted === "kcal" || wanted === "kJ") {
    return spellingsOf(cell, { endsInG: false, decimals: 0 }).slice(0, 1);
  }
  const printed =
    cell.unit === "g" || cell.unit === "mg" || cell.unit === "µg" ? cell.unit : wanted;
  const print = { endsInG: unitsPrinted && printed === "g", decimals: decimalsOf(line, printed) };
  const spellings = spellingsOf(cell, print);
  const factor = UNITS_PER_GRAM[wanted] / UNITS_PER_GRAM[printed];
  if (factor === 1) return spellings;
  // Europe gives sodium in grams. Any other odd unit is more likely a misread one.
  const expected = line === "sodium" && cell.digits.includes(".");
  return spellings.flatMap(({ value, cost }) => [
    { value: Number((value * factor).toPrecision(6)), cost: cost + (expected ? 0 : 1.5) },
    { value, cost: cost + (expected ? 2 : 1) },
  ]);
}

function decimalsOf(line: Line, unit: string): number {
  if (unit === "mg") return IN_WHOLE_MILLIGRAMS.includes(line) ? 0 : 2;
  return line === "sodium" ? 3 : line === "salt" || unit === "µg" ? 2 : 1;
}

/** Both columns are rounded: to whole numbers from 10, and to tenths or hundredths below. */
function isScaled(ours: number, theirs: number, ratio: number): boolean {
  const rounding = (value: number) => (value >= 10 ? 0.5 : value >= 1 ? 0.05 : 0.03);
  return (
    Math.abs(ours * ratio - theirs) <= rounding(theirs) + ratio * rounding(ours) + 0.03 * theirs
  );
}

function isShare(line: Line, value: number, percent: Cell | undefined): boolean {
  const stated = Number(percent?.digits);
  // The share is worked out before the amount is rounded, and minerals go in steps of 2 to 10%.
  const slack = unitOfLine(line) === "g" ? 0.5 : 0;
  return (DAILY_VALUES[line] ?? []).some(
    (daily) =>
      Math.abs((100 * value) / daily - stated) <= 1.2 + 0.1 * stated + (100 * slack) / daily,
  );
}
