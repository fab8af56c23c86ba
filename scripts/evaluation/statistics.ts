import { sum } from "../../lib/vision/vectors";

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

export function shareOf<Item>(items: readonly Item[], holds: (item: Item) => boolean): number {
  return items.filter(holds).length / items.length;
}

/** The smallest value that at least `share` of the values do not exceed. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = [...values].sort((a, b) => a - b);
  return sorted[Math.min(sorted.length, Math.ceil(share * sorted.length)) - 1] ?? Number.NaN;
}

/** Mean absolute error over the mean true value, as in the Nutrition5k paper. */
export function relativeError(pairs: readonly (readonly [guess: number, truth: number])[]): number {
  return (
    sum(pairs.map(([guess, truth]) => Math.abs(guess - truth))) /
    sum(pairs.map(([, truth]) => truth))
  );
}

/** The mean gap between stated confidence and the share that was right, over five bands. */
export function calibrationError(
  claims: readonly { confidence: number; right: boolean }[],
): number {
  const gaps = new Float64Array(5);
  for (const { confidence, right } of claims) {
    const band = Math.min(4, Math.floor(confidence * 5));
    gaps[band] = (gaps[band] ?? 0) + confidence - Number(right);
  }
  return sum(gaps.map(Math.abs)) / claims.length;
}

/** Splits items into folds, keeping each group whole, and gives each fold with the rest. */
export function folds<Item>(
  items: readonly Item[],
  groupOf: (item: Item) => number,
  count: number,
) {
  const groups = [...new Set(items.map(groupOf))].sort((a, b) => a - b);
  const foldOf = (item: Item) => groups.indexOf(groupOf(item)) % count;
  return Array.from({ length: count }, (_, fold) => ({
    held: items.filter((item) => foldOf(item) === fold),
    rest: items.filter((item) => foldOf(item) !== fold),
  }));
}
