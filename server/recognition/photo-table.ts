import type { PhotoReport } from "./photo-report";

export function photoTable(report: PhotoReport): string {
  if (!report.isFood) return `${report.file}\n  This doesn't look like food.`;

  const rows = [
    ["Food", "Grams", "kcal", "Sure", "Or else"],
    ...report.items.map((item) => [
      item.name,
      `${item.grams}`,
      `${item.kcal}`,
      `${Math.round(item.confidence * 100)}%`,
      item.alternatives.join("; "),
    ]),
    [
      "Total",
      `${report.grams}`,
      `${report.kcal}`,
      "",
      `likely ${report.kcalLow} to ${report.kcalHigh} kcal`,
    ],
  ];
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const isFigure = (column: number) => column >= 1 && column <= 3;
  const lines = rows.map((row) =>
    row
      .map((cell, column) => cell[isFigure(column) ? "padStart" : "padEnd"](widthOf(column)))
      .join("  "),
  );
  return [report.file, ...lines.map((line) => `  ${line.trimEnd()}`)].join("\n");
}
