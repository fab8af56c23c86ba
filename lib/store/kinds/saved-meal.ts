import * as z from "zod/mini";
import type { UndatedKind } from "../record-kind";
import { mealSchema } from "./meal";

const savedMealSchema = z.extend(z.pick(mealSchema, { photos: true, items: true }), {
  name: z.string().check(z.minLength(1)),
});

export type SavedMeal = z.infer<typeof savedMealSchema>;

/** One or more foods with their amounts, kept to be logged again. Logging takes a copy. */
export const savedMealKind: UndatedKind<SavedMeal> = {
  name: "saved-meal",
  dated: false,
  schema: savedMealSchema,
  upgrades: [],
};
