import { addDays, type Day } from "../store/day";
import type { RecordKind } from "../store/record-kind";
import { recordInForce, recordsBetween } from "../store/records";
import type { Store } from "../store/store";

/** Reads once what held on each day of a range, for things that hold until they are changed. */
export async function inForceBetween<Content>(
  store: Store,
  kind: RecordKind<Content>,
  first: Day,
  last: Day,
): Promise<(day: Day) => Content | undefined> {
  const [earlier, changes] = await Promise.all([
    recordInForce(store, kind, addDays(first, -1)),
    recordsBetween(store, kind, first, last),
  ]);
  return (day) => (changes.findLast((change) => change.day <= day) ?? earlier)?.content;
}
