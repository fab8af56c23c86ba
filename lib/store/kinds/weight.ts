import * as z from "zod/mini";
import type { Day } from "../day";
import type { RecordKind } from "../record-kind";

const weightSchema = z.object({ kg: z.number().check(z.positive()) });

export type Weight = z.infer<typeof weightSchema>;

/** One weight a day: weighing again replaces it, on this device or another. */
export function weightId(day: Day): string {
  return `weight:${day}`;
}

export const weightKind: RecordKind<Weight> = {
  name: "weight",
  dated: true,
  schema: weightSchema,
  upgrades: [],
};
