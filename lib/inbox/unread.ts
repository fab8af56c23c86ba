import { addDays, type Day } from "../store/day";
import { liveRows } from "../store/records";
import type { Store } from "../store/store";

/** An older message counts as read, which keeps the badge's work the same in any diary. */
export const UNREAD_DAYS = 30;

export function readMarkId(messageId: string): string {
  return `read:${messageId}`;
}

export function isRecent(day: Day, today: Day): boolean {
  return day > addDays(today, -UNREAD_DAYS);
}

/** From the index alone: nothing is unsealed, so every screen can afford it. */
export async function unreadIds(store: Store, today: Day): Promise<string[]> {
  const first = addDays(today, 1 - UNREAD_DAYS);
  const idsOf = (kind: "inbox-message" | "inbox-read") =>
    store.run((database) => liveRows(database, kind, first, today).primaryKeys());
  const [messages, marks] = await Promise.all([idsOf("inbox-message"), idsOf("inbox-read")]);
  const read = new Set(marks);
  return messages.filter((id) => !read.has(readMarkId(id)));
}
