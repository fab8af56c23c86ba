import * as z from "zod/mini";
import { nutrientsSchema } from "../nutrition/nutrients-schema";
import { grams } from "../nutrition/units";
import { ALLERGENS, CAUTIONS, DIETS } from "./dietary";
import { FOOD_GROUPS, FOOD_LOCALES, type Food } from "./food";
import { PORTION_UNITS } from "./portion";

const positive = z.number().check(z.positive());
const weight = z.pipe(positive, z.transform(grams));
const text = z.string().check(z.minLength(1));

function listOf<Item extends z.ZodMiniType>(item: Item) {
  return z.readonly(z.array(item));
}

export const foodNamesSchema = z.object({
  en: text,
  fr: z.optional(text),
  es: z.optional(text),
  zh: z.optional(text),
});

export const portionSchema = z.object({
  unit: z.enum(PORTION_UNITS),
  grams: weight,
  detail: z.optional(z.string()),
});

/** For records that hold a food: a diary entry's snapshot, or a food of the user's own. */
export const foodSchema = z.object({
  id: text,
  names: foodNamesSchema,
  synonyms: z.optional(z.partialRecord(z.enum(FOOD_LOCALES), listOf(text))),
  group: z.enum(FOOD_GROUPS),
  per100g: nutrientsSchema,
  portions: listOf(portionSchema),
  usualGrams: weight,
  density: z.optional(positive),
  allergens: z.optional(listOf(z.enum(ALLERGENS))),
  diets: z.optional(listOf(z.enum(DIETS))),
  cautions: z.optional(listOf(z.enum(CAUTIONS))),
  ingredients: z.optional(listOf(z.object({ foodId: text, grams: weight }))),
  unweighed: z.optional(z.boolean()),
}) satisfies z.ZodMiniType<Food>;
