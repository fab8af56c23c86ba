import * as z from "zod/mini";
import type { RecordKind } from "../record-kind";

/**
 * Exists while its message is read, and shares its day. It is a record apart so that reading a
 * message on one device cannot undo its deletion on another.
 */
export const inboxReadKind: RecordKind<object> = {
  name: "inbox-read",
  dated: true,
  schema: z.object({}),
  upgrades: [],
};
