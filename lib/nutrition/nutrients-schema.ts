import * as z from "zod/mini";
import type { Nutrients } from "./nutrients";

/**
 * Accepts any key, so that a nutrient which a later version adds survives being read and saved
 * by this one. Kept apart from the arithmetic so that workers do not load zod.
 */
export const nutrientsSchema: z.ZodMiniType<Nutrients, Nutrients> = z.record(
  z.string(),
  z.number().check(z.nonnegative()),
);
