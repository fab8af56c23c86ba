import * as z from "zod/mini";
import { foodSchema } from "../../foods/food-schema";
import type { UndatedKind } from "../record-kind";
import { frameSchema, vesselSchema } from "./meal";

const origin = {
  /** A lesson counts only while this meal is in the diary. */
  mealId: z.string(),
  photoId: z.string(),
  /** Milliseconds since 1970. */
  taughtAt: z.number(),
};

const view = {
  /** The part of the photo that the lesson is about. */
  frame: frameSchema,
  /** That part as a photo of its own. It and `look` are worked out on the device, after the save. */
  closeUpId: z.optional(z.string()),
  look: z.optional(z.object({ model: z.string(), vector: z.readonly(z.array(z.number())) })),
};

const lessonSchema = z.discriminatedUnion("about", [
  z.object({
    about: z.literal("food"),
    ...origin,
    ...view,
    food: foodSchema,
    /** The food that an earlier lesson had wrongly named here. */
    overrules: z.optional(z.string()),
  }),
  z.object({ about: z.literal("meal"), ...origin, ...view, foodIds: z.array(z.string()) }),
  z.object({
    about: z.literal("portion"),
    ...origin,
    food: z.pick(foodSchema, { id: true, names: true }),
    /** The user's grams over the photo's. */
    ratio: z.number().check(z.positive()),
  }),
  z.object({ about: z.literal("plate"), ...origin, ...vesselSchema.shape }),
]);

export type Lesson = z.infer<typeof lessonSchema>;

/** One thing that a saved meal taught the device. */
export const lessonKind: UndatedKind<Lesson> = {
  name: "lesson",
  dated: false,
  schema: lessonSchema,
  upgrades: [],
};
