export type WriteFailure = "full" | "newer" | "unknown";

/** Why a write failed, in terms that the user can act on. */
export function writeFailureOf(error: unknown): WriteFailure {
  if (!(error instanceof Error)) return "unknown";
  if (error.name === "QuotaExceededError") return "full";
  if (error.name === "NewerRecordError") return "newer";
  // A full disk often surfaces as an aborted transaction, with the cause in Dexie's `inner`.
  return "inner" in error ? writeFailureOf(error.inner) : "unknown";
}
