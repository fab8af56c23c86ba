/** Each with its target at the 80th percentile, in milliseconds. Those with none are for context. */
export const TARGETS = {
  Today: 50,
  Calendar: 50,
  Inbox: 50,
  "Search keystroke": 16,
  Save: 20,
  "Save, then Today": undefined,
  "Month never read before": undefined,
  "Launch to Today": undefined,
};

export type Measure = keyof typeof TARGETS;
export type Times = Record<Measure, number[]>;

export const MEASURES = Object.keys(TARGETS) as Measure[];

/** What two runs on the same diary may differ by. Work in step with its size would be tenfold. */
const NOISE = { share: 0.25, ms: 3 };

export function grows(smallerMs: number, largerMs: number): boolean {
  return largerMs > smallerMs * (1 + NOISE.share) + NOISE.ms;
}
