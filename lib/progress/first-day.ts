import { UNDATED } from "../store/database";
import type { Day } from "../store/day";
import { liveRows } from "../store/records";
import type { Store } from "../store/store";

/** The earliest day up to `today` with a record of a kind, from one step into the index. */
export async function firstDayOf(
  store: Store,
  kind: { readonly name: string },
  today: Day,
): Promise<Day | undefined> {
  const row = await store.run((database) => liveRows(database, kind.name, UNDATED, today).first());
  return row?.day || undefined;
}
