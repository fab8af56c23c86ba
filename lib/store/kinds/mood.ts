import * as z from "zod/mini";
import type { RecordKind } from "../record-kind";

/** From worst to best. */
export const MOODS = ["awful", "low", "okay", "good", "great"] as const;
export type Mood = (typeof MOODS)[number];

export const moodKind: RecordKind<{ mood: Mood }> = {
  name: "mood",
  dated: true,
  schema: z.object({ mood: z.enum(MOODS) }),
  upgrades: [],
};
