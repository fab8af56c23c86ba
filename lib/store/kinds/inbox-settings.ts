import * as z from "zod/mini";
import type { UndatedKind } from "../record-kind";
import { SLOTS, wallClockSchema } from "./meal";

const inboxSettingsSchema = z.object({
  reminders: z.record(z.enum(SLOTS), z.object({ on: z.boolean(), time: wallClockSchema })),
  reports: z.boolean(),
  patterns: z.boolean(),
});

export type InboxSettings = z.infer<typeof inboxSettingsSchema>;

export const inboxSettingsKind: UndatedKind<InboxSettings> = {
  name: "inbox-settings",
  dated: false,
  schema: inboxSettingsSchema,
  upgrades: [],
};
