import * as z from "zod/mini";
import { SAFEGUARDS } from "../../nutrition/calorie-goal";
import { SPLITS } from "../../nutrition/macro-goals";
import type { Day } from "../day";
import type { RecordKind } from "../record-kind";

const positive = z.number().check(z.positive());
const dailyGrams = z.number().check(z.nonnegative());
const macros = { protein: dailyGrams, carbs: dailyGrams, fat: dailyGrams };

const goalSchema = z.object({
  kcal: positive,
  ...macros,
  waterMl: positive,
  goalWeightKg: z.optional(positive),
  safeguard: z.optional(z.enum(SAFEGUARDS)),
  /** The user's decisions, from which the figures above are worked out again when the body changes. */
  chosen: z.object({
    kcal: z.optional(positive),
    expenditureKcal: z.optional(positive),
    split: z.optional(z.enum(SPLITS)),
    grams: z.optional(z.object(macros)),
    waterMl: z.optional(positive),
  }),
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
