import * as z from "zod/mini";
import { AIMS, PACES } from "../../nutrition/calorie-goal";
import { GENDERS, MATERNITIES } from "../../nutrition/person";
import { ACTIVITIES } from "../../nutrition/predicted-expenditure";
import { type Day, parseDay } from "../day";
import type { UndatedKind } from "../record-kind";

const profileSchema = z.object({
  name: z.optional(z.string()),
  avatarId: z.optional(z.string()),
  birthDate: z.custom<Day>((text) => typeof text === "string" && parseDay(text) !== undefined),
  gender: z.enum(GENDERS),
  maternity: z.optional(z.enum(MATERNITIES)),
  heightCm: z.number().check(z.positive()),
  /** The latest weight logged. */
  weightKg: z.number().check(z.positive()),
  activity: z.enum(ACTIVITIES),
  aim: z.enum(AIMS),
  pace: z.enum(PACES),
  goalWeightKg: z.optional(z.number().check(z.positive())),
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
