import { type Cell, isCell, piecesOf, unitIn, type Word } from "./cells";
import { type Topic, topicOf } from "./terms";

/** Some words, and the numbers that follow them. */
export interface Row {
  readonly topic?: Topic;
  readonly words: string;
  readonly cells: readonly Cell[];
}

/** A label's rows. One line may hold several, as on a small pack, and one row may take two lines. */
export function rowsOf(lines: readonly (readonly Word[])[]): Row[] {
  const rows: Row[] = [];
  for (const row of lines.flatMap(rowsInLine)) {
    const last = rows.at(-1);
    const waits = last?.topic && !["other", "serving"].includes(last.topic) && !last.cells.length;
    if (last && waits && (row.topic ?? last.topic) === last.topic) {
      rows.splice(-1, 1, { ...last, cells: row.cells });
    } else rows.push(row);
  }
  return rows;
}

function rowsInLine(line: readonly Word[]): Row[] {
  const runs = [{ words: "", cells: [] as Cell[] }];
  for (const piece of piecesOf(line)) {
    if (!isCell(piece) && runs.at(-1)?.cells.length) runs.push({ words: "", cells: [] });
    const run = runs.at(-1);
    if (run && isCell(piece)) run.cells.push(piece);
    else if (run) run.words += ` ${piece}`;
  }

  const rows: Row[] = [];
  for (const { words, cells } of runs) {
    const topic = topicOf(words);
    const last = rows.at(-1);
    // Unknown words are specks, or the rest of a heading: "per 1 cup (250 ml)".
    if (last && (!topic || last.topic === "other")) {
      rows.splice(-1, 1, { ...last, words: last.words + words, cells: [...last.cells, ...cells] });
    } else rows.push({ topic, words, cells: withUnitOfName(words, cells) });
  }
  return rows;
}

/** Some tables give the unit once, as in "Sodium (g) 0.29". */
function withUnitOfName(words: string, cells: readonly Cell[]): readonly Cell[] {
  const unit = unitIn(words.split(" ").at(-1) ?? "");
  if (!unit?.endsWith("g") || cells.some((cell) => cell.unit && cell.unit !== "%")) return cells;
  return cells.map((cell) => ({ ...cell, unit: cell.unit ?? unit }));
}
