import * as z from "zod/mini";
import type { Day } from "../day";
import type { RecordKind } from "../record-kind";

const dailyGrams = z.number().check(z.nonnegative());

const goalSchema = z.object({
  kcal: z.number().check(z.positive()),
  protein: dailyGrams,
  carbs: dailyGrams,
  fat: dailyGrams,
});

export type Goal = z.infer<typeof goalSchema>;

/** One goal a day at most: setting it twice in a day replaces it. */
export function goalId(from: Day): string {
  return `goal:${from}`;
}

/** A goal holds from its day until the next one, so a past day keeps the goal it had. */
export const goalKind: RecordKind<Goal> = {
  name: "goal",
  dated: true,
  schema: goalSchema,
  upgrades: [],
};
