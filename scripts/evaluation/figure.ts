/** One measured result. Values are fractions, unless `count` says otherwise. */
export interface Figure {
  readonly key: string;
  readonly title: string;
  readonly value: number;
  /** What a program that never looks at the photo would score. */
  readonly trivial?: number;
  /** The values that count as reaching the target; a missing end is open. */
  readonly target?: { readonly least?: number; readonly most?: number };
  /** Which way is a regression. A figure without it is only shown. */
  readonly better?: "higher" | "lower" | "on-target";
  readonly count?: boolean;
}

/** The runtime's arithmetic varies a little by processor, which can flip a photo or two. */
const TOLERANCE = 0.015;

export function meetsTarget({ value, target }: Figure): boolean {
  return value >= (target?.least ?? -Infinity) && value <= (target?.most ?? Infinity);
}

export function hasRegressed(figure: Figure, recorded: number | undefined): boolean {
  if (!figure.better) return false;
  if (figure.better === "on-target") return !meetsTarget(figure);
  const gain = (figure.value - (recorded ?? Number.NaN)) * (figure.better === "higher" ? 1 : -1);
  return !(gain >= -TOLERANCE);
}

export function figureTable(figures: readonly Figure[]): string {
  const rows = figures.map((figure) => {
    const show = (value?: number) =>
      value === undefined ? "" : figure.count ? value.toFixed(1) : `${(value * 100).toFixed(1)}%`;
    const { least, most } = figure.target ?? {};
    const bounds = [
      least !== undefined && `≥ ${show(least)}`,
      most !== undefined && `≤ ${show(most)}`,
    ];
    const verdict = !figure.target ? "" : meetsTarget(figure) ? "met" : "missed";
    return [
      figure.title,
      show(figure.value),
      show(figure.trivial),
      bounds.filter(Boolean).join(", "),
      verdict,
    ];
  });
  const table = [["Figure", "Measured", "Trivial", "Target", ""], ...rows];
  const width = (column: number) => Math.max(...table.map((row) => row[column]?.length ?? 0));
  const padded = (cell: string, column: number) =>
    column ? cell.padStart(width(column)) : cell.padEnd(width(0));
  return table.map((row) => row.map(padded).join("  ").trimEnd()).join("\n");
}
