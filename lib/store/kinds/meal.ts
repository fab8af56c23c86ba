import * as z from "zod/mini";
import { foodSchema, portionSchema } from "../../foods/food-schema";
import { grams } from "../../nutrition/units";
import type { RecordKind } from "../record-kind";

export const SLOTS = ["breakfast", "lunch", "dinner", "snacks"] as const;
export type Slot = (typeof SLOTS)[number];

const weight = z.pipe(z.number().check(z.positive()), z.transform(grams));
const point = z.readonly(z.tuple([z.number(), z.number()]));

/** Where the model saw a food and what it took it for, kept so that a meal reopens as it was. */
const sightingSchema = z.object({
  /** Likeliest first. */
  guesses: z.array(z.object({ foodId: z.string(), confidence: z.number(), grams: weight })),
  unsure: z.boolean(),
  outlines: z.readonly(z.array(z.readonly(z.array(point)))),
  anchor: point,
});

const itemSchema = z.object({
  id: z.string(),
  /** A copy, so that changing the food later never rewrites this day. */
  food: foodSchema,
  /** The only record of the amount. A count of portions is always worked out from it. */
  grams: weight,
  /** The household measure that the amount was given in. */
  portion: z.optional(portionSchema),
  nameFrom: z.enum(["photo", "user"]),
  /** "usual" is the food's usual portion, left as offered. */
  amountFrom: z.enum(["photo", "usual", "user"]),
  sighting: z.optional(sightingSchema),
});

const photoSchema = z.object({ id: z.string(), width: z.number(), height: z.number() });

export const mealSchema = z.object({
  slot: z.enum(SLOTS),
  /** Wall-clock `HH:MM` where it was eaten. */
  time: z.string().check(z.regex(/^([01]\d|2[0-3]):[0-5]\d$/)),
  /** Sightings refer to the first. */
  photos: z.array(photoSchema),
  items: z.array(itemSchema),
  /** Factors that give a likely range for calories whose amount came from the photo. */
  range: z.optional(z.object({ low: z.number(), high: z.number() })),
});

export type Meal = z.infer<typeof mealSchema>;
export type MealItem = z.infer<typeof itemSchema>;
export type MealPhoto = z.infer<typeof photoSchema>;
export type Sighting = z.infer<typeof sightingSchema>;

export const mealKind: RecordKind<Meal> = {
  name: "meal",
  dated: true,
  schema: mealSchema,
  upgrades: [],
};
