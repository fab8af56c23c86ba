import { z } from "zod";
import { nutrientsSchema } from "../nutrition/nutrients-schema";
import { grams } from "../nutrition/units";
import { ALLERGENS, CAUTIONS, DIETS } from "./dietary";
import { FOOD_GROUPS, FOOD_LOCALES, type Food } from "./food";
import { PORTION_UNITS } from "./portion";

const weight = z.number().positive().transform(grams);
const name = z.string().min(1);

export const foodNamesSchema = z.object({
  en: name,
  fr: name.optional(),
  es: name.optional(),
  zh: name.optional(),
});

export const portionSchema = z.object({
  unit: z.enum(PORTION_UNITS),
  grams: weight,
  detail: z.string().optional(),
});

/** For records that hold a food: a diary entry's snapshot, or a food of the user's own. */
export const foodSchema = z.object({
  id: z.string().min(1),
  names: foodNamesSchema,
  synonyms: z.partialRecord(z.enum(FOOD_LOCALES), z.array(name).readonly()).optional(),
  group: z.enum(FOOD_GROUPS),
  per100g: nutrientsSchema,
  portions: z.array(portionSchema).readonly(),
  usualGrams: weight,
  density: z.number().positive().optional(),
  allergens: z.array(z.enum(ALLERGENS)).readonly().optional(),
  diets: z.array(z.enum(DIETS)).readonly().optional(),
  cautions: z.array(z.enum(CAUTIONS)).readonly().optional(),
  ingredients: z
    .array(z.object({ foodId: z.string().min(1), grams: weight }))
    .readonly()
    .optional(),
}) satisfies z.ZodType<Food>;
