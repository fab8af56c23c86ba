import type { Figure } from "../label";
import type { Cell } from "./cells";
import type { Layout } from "./layout";
import type { Row } from "./rows";

/** One line of the label, with what else on it can bear its amount out. */
export interface Entry {
  /** In the column that we keep. */
  readonly amount?: Cell;
  /** In the other column of amounts, which is for a serving or a whole pack. */
  readonly other?: Cell;
  readonly percent?: Cell;
}

export type Line = Exclude<Figure, "energy"> | "sodium" | "kcal" | "kJ";
export type Table = Partial<Record<Line, Entry>>;

/** The footnote's "8400 kJ / 2000 kcal" and "2,000 calories a day". */
const REFERENCE_ENERGY = /^(8\.?400|2\.?000)$/;

export function tableOf(rows: readonly Row[], layout: Layout): Table {
  const lines = new Map<Line, readonly Cell[]>(energyLines(rows, layout.european));
  for (const { topic, cells } of rows) {
    if (!topic || topic === "energy" || topic === "serving" || topic === "other") continue;
    if (cells.some(isAmount) && !lines.has(topic)) lines.set(topic, cells);
  }

  const pairs = [...lines.values()].map((cells) => cells.filter(isAmount)).filter((c) => c[1]);
  const [first = 0, second = 0] = [0, 1].map((at) => median(pairs.map((pair) => pair[at]?.x ?? 0)));
  const twoColumns = layout.european && pairs.length > lines.size / 2;
  const columnAt = (x: number) => (Math.abs(x - second) < Math.abs(x - first) ? 1 : 0);
  const { hundredAt, servingAt } = layout;
  const kept =
    hundredAt !== undefined
      ? columnAt(hundredAt)
      : servingAt !== undefined
        ? 1 - columnAt(servingAt)
        : 0;

  const table: Table = {};
  for (const [line, cells] of lines) {
    const amounts = cells.filter(isAmount);
    const percent = cells.find(({ unit }) => unit === "%");
    const nearest = (column: number) => {
      const away = ({ x }: Cell) => Math.abs(x - (column ? second : first));
      return amounts.filter(({ x }) => columnAt(x) === column).sort((a, b) => away(a) - away(b))[0];
    };
    if (!twoColumns)
      table[line] = { amount: amounts.find(({ unit }) => unit) ?? amounts[0], percent };
    else if (amounts.length === 2)
      table[line] = { amount: amounts[kept], other: amounts[1 - kept] };
    else table[line] = { amount: nearest(kept), other: nearest(1 - kept) };
  }
  return table;
}

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

function isAmount({ unit }: Cell): boolean {
  return unit !== "%" && unit !== "IU" && unit !== "ml";
}

/** Energy takes up to three lines with its name on any of them, so its units lead the way. */
function energyLines(rows: readonly Row[], european: boolean): [Line, Cell[]][] {
  const lines: Record<"kJ" | "kcal", Cell[]> = { kJ: [], kcal: [] };
  const start = rows.findIndex(({ topic, cells }) => topic === "energy" || cells.some(isEnergy));
  for (const { topic, words, cells } of start < 0 ? [] : rows.slice(start, start + 3)) {
    if (topic && topic !== "energy") break;
    // In Canada the heading "% Daily Value" follows the calories on their line.
    const own = european ? cells : cells.map((cell) => ({ ...cell, unit: undefined }));
    const amounts = own.filter((cell) => isAmount(cell) && !REFERENCE_ENERGY.test(cell.digits));
    const named = (words.match(/\bk(j|cal)\b/g) ?? []).map((unit) =>
      unit === "kj" ? "kJ" : "kcal",
    );
    for (const [at, cell] of amounts.entries()) {
      const implied = european ? named[at % named.length] : "kcal";
      const unit = cell.unit ?? implied;
      if (unit === "kJ" || unit === "kcal") lines[unit].push(cell);
    }
  }
  // An American label prints its calories so large that they may land on the line above.
  const above = rows[start - 1];
  if (!european && lines.kcal.length === 0 && above?.words.includes("amount")) {
    lines.kcal = above.cells.filter(({ unit }) => !unit);
  }
  return (["kJ", "kcal"] as const).flatMap((unit) => (lines[unit][0] ? [[unit, lines[unit]]] : []));
}

function isEnergy({ unit }: Cell): boolean {
  return unit === "kJ" || unit === "kcal";
}
