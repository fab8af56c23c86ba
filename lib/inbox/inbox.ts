import { type Standing, standingsBetween } from "../progress/standing";
import { UNDATED } from "../store/database";
import { addDays, type Day } from "../store/day";
import { type InboxMessage, inboxMessageKind } from "../store/kinds/inbox-message";
import { inboxReadKind } from "../store/kinds/inbox-read";
import { type Entry, openRows } from "../store/record-kind";
import { liveRows, readRecord, saveRecord } from "../store/records";
import type { Store } from "../store/store";
import { deleteRecord } from "../store/tombstones";
import { readMarkId, unreadIds } from "./unread";

export type Message = Entry<InboxMessage>;

export interface ShownMessage extends Message {
  readonly unread: boolean;
  /** For a report: the day as it stands now. Absent if its meals have since been deleted. */
  readonly standing?: Standing;
}

export interface InboxPage {
  /** Newest first. */
  readonly messages: readonly ShownMessage[];
  readonly hasOlder: boolean;
  /** In the whole inbox. */
  readonly unread: number;
}

export function reportedDay(message: Pick<Message, "day">): Day {
  return addDays(message.day, -1);
}

export async function newestMessages(store: Store, today: Day, count: number): Promise<InboxPage> {
  const [rows, unread] = await Promise.all([
    store.run((database) =>
      liveRows(database, inboxMessageKind.name, UNDATED, today)
        .reverse()
        .limit(count + 1)
        .toArray(),
    ),
    unreadIds(store, today),
  ]);
  const messages = await openRows(store, inboxMessageKind, rows.slice(0, count));
  const reported = messages.filter(({ content }) => content.type === "report").map(reportedDay);
  const [first, last] = [reported.at(-1), reported[0]];
  const standings = first && last ? await standingsBetween(store, first, last) : [];
  return {
    messages: messages.sort(newestFirst).map((message) => ({
      ...message,
      unread: unread.includes(message.id),
      standing: standings.find(({ day }) => day === reportedDay(message)),
    })),
    hasOlder: rows.length > count,
    unread: unread.length,
  };
}

export function setRead(store: Store, { id, day }: Message, read: boolean): Promise<void> {
  const markId = readMarkId(id);
  return read
    ? saveRecord(store, inboxReadKind, { id: markId, day, content: {} })
    : deleteRecord(store, markId);
}

export async function markAllRead(store: Store, today: Day): Promise<void> {
  for (const id of await unreadIds(store, today)) {
    const message = await readRecord(store, inboxMessageKind, id);
    if (message) await setRead(store, message, true);
  }
}

function newestFirst(a: Message, b: Message): number {
  // Only a reminder has a time; the others are due as the day begins.
  const due = ({ day, content }: Message) => day + ("time" in content ? content.time : "");
  return due(b).localeCompare(due(a));
}
