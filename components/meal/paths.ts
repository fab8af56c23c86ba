import type { Day } from "@/lib/store/day";
import type { Slot } from "@/lib/store/kinds/meal";

/** What just happened in the editor. It travels in the address, which outlives a page load. */
export interface Outcome {
  readonly saved?: Slot;
  /** The id of a meal logged without the editor, which can be undone. */
  readonly logged?: string;
  readonly deleted?: string;
}

export function newMealPath(when: { readonly day?: Day; readonly slot?: Slot }): string {
  return withQuery("/meal", when);
}

export function mealPath(id: string): string {
  return withQuery("/meal", { id });
}

/** A day's report, or that of one of its meals. */
export function reportPath(of: { readonly day: Day; readonly meal?: string }): string {
  return withQuery("/report", of);
}

/** Today's own address has no day, so that a tab left open overnight moves on. */
export function diaryPath(day: Day, today: Day, outcome: Outcome = {}): string {
  return withQuery("/", { day: day === today ? undefined : day, ...outcome });
}

function withQuery(path: string, query: Record<string, string | undefined>): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}
