import * as z from "zod/mini";
import type { RecordKind } from "../record-kind";
import { mealSchema } from "./meal";

const mealDraftSchema = z.object({
  meal: mealSchema,
  /** How far the model has got with the photo. A "pending" draft is read again when reopened. */
  recognition: z.enum(["settled", "pending", "not-food", "failed"]),
  hints: z.readonly(z.array(z.enum(["dark", "blurred"]))),
});

export type MealDraft = z.infer<typeof mealDraftSchema>;

/** A meal in the editor. It embeds a meal, so an upgrade of meals needs one here too. */
export const mealDraftKind: RecordKind<MealDraft> = {
  name: "meal-draft",
  dated: true,
  schema: mealDraftSchema,
  upgrades: [],
};
