import type { Standing } from "../progress/standing";
import type { InboxMessage } from "../store/kinds/inbox-message";

/** A notice needs `days` of the last `outOf` to lie beyond these percentages of their goal. */
export const PATTERN = { days: 5, outOf: 7, under: 75, over: 120 } as const;

export type Pattern = Extract<InboxMessage, { type: "pattern" }>;

/** `week` holds the logged days among the last `PATTERN.outOf` finished ones. */
export function patternIn(week: readonly Standing[]): Pattern | undefined {
  const counts = {
    under: week.filter((day) => looksWhole(day) && (day.percent ?? 100) < PATTERN.under).length,
    // Whatever was left out could only add to it, so a half-logged day counts here.
    over: week.filter((day) => (day.percent ?? 100) > PATTERN.over).length,
  };
  const direction = (["under", "over"] as const).find((each) => counts[each] >= PATTERN.days);
  return direction && { type: "pattern", direction, days: counts[direction], outOf: PATTERN.outOf };
}

/**
 * Judged by meals alone. Calories cannot tell eating little from logging little, and a rule that
 * dropped low days would miss the very people whom the notice is for.
 */
function looksWhole({ slots, partial }: Standing): boolean {
  const mainMeals = slots.includes("lunch") && slots.includes("dinner");
  return mainMeals && slots.length >= 3 && !partial.includes("kcal");
}
