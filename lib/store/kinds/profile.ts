import * as z from "zod/mini";
import { ACTIVITIES, AIMS, GENDERS } from "../../nutrition/calorie-goal";
import { type Day, parseDay } from "../day";
import type { UndatedKind } from "../record-kind";

const profileSchema = z.object({
  birthDate: z.custom<Day>((text) => typeof text === "string" && parseDay(text) !== undefined),
  gender: z.enum(GENDERS),
  heightCm: z.number().check(z.positive()),
  weightKg: z.number().check(z.positive()),
  activity: z.enum(ACTIVITIES),
  aim: z.enum(AIMS),
});

export type Profile = z.infer<typeof profileSchema>;

/** There is one profile, under the same id on every device, so that copies merge. */
export const PROFILE_ID = "profile";

export const profileKind: UndatedKind<Profile> = {
  name: "profile",
  dated: false,
  schema: profileSchema,
  upgrades: [],
};
