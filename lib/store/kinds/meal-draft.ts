import * as z from "zod/mini";
import type { RecordKind } from "../record-kind";
import { mealSchema, photoSchema } from "./meal";

const mealDraftSchema = z.object({
  meal: mealSchema,
  /** How far the model has got with the photo. A "pending" draft is read again when reopened. */
  recognition: z.enum(["settled", "pending", "not-food", "failed"]),
  hints: z.readonly(z.array(z.enum(["dark", "blurred"]))),
  /** The id of an earlier meal that the photo seems to repeat, while it is on offer. */
  repeats: z.optional(z.string()),
  /** A photo from another angle. It joins the meal only once it has been of use. */
  secondView: z.optional(
    z.object({ photo: photoSchema, recognition: z.enum(["pending", "not-food", "failed"]) }),
  ),
});

export type MealDraft = z.infer<typeof mealDraftSchema>;

/** A meal in the editor. It embeds a meal, so an upgrade of meals needs one here too. */
export const mealDraftKind: RecordKind<MealDraft> = {
  name: "meal-draft",
  dated: true,
  schema: mealDraftSchema,
  upgrades: [],
};
