import * as z from "zod/mini";
import type { RecordKind } from "../record-kind";
import { SLOTS, wallClockSchema } from "./meal";

const messageSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("reminder"), slot: z.enum(SLOTS), time: wallClockSchema }),
  // It is about the day before its own. Its figures are read when shown, so they follow edits.
  z.object({ type: z.literal("report") }),
  z.object({
    type: z.literal("pattern"),
    direction: z.enum(["under", "over"]),
    days: z.number(),
    outOf: z.number(),
  }),
]);

export type InboxMessage = z.infer<typeof messageSchema>;

/** Facts only: the words, language and units are chosen when it is shown. */
export const inboxMessageKind: RecordKind<InboxMessage> = {
  name: "inbox-message",
  dated: true,
  schema: messageSchema,
  upgrades: [],
};
