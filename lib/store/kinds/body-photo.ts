import * as z from "zod/mini";
import type { RecordKind } from "../record-kind";

const bodyPhotoSchema = z.object({
  photo: z.object({ id: z.string(), width: z.number(), height: z.number() }),
});

export type BodyPhoto = z.infer<typeof bodyPhotoSchema>;

/** A before-and-after photo, dated by the day that it shows. */
export const bodyPhotoKind: RecordKind<BodyPhoto> = {
  name: "body-photo",
  dated: true,
  schema: bodyPhotoSchema,
  upgrades: [],
};
