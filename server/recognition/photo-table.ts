import { textTable } from "../text-table";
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
  return [report.file, ...textTable(rows, [1, 2, 3]).map((line) => `  ${line}`)].join("\n");
}
