/** Lines of aligned columns. Those listed in `figures` are aligned to the right. */
export function textTable(rows: readonly string[][], figures: readonly number[]): string[] {
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) =>
        cell[figures.includes(column) ? "padStart" : "padEnd"](widthOf(column)),
      )
      .join("  ")
      .trimEnd(),
  );
}
