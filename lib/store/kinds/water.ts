import * as z from "zod/mini";
import type { RecordKind } from "../record-kind";

const waterSchema = z.object({ millilitres: z.number().check(z.positive()) });

export type Water = z.infer<typeof waterSchema>;

/** One drink a record, so that glasses logged on two devices add up. */
export const waterKind: RecordKind<Water> = {
  name: "water",
  dated: true,
  schema: waterSchema,
  upgrades: [],
};
