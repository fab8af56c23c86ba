import type { Day } from "../store/day";
import { type Mood, moodKind } from "../store/kinds/mood";
import { readRecord, saveRecord } from "../store/records";
import type { Store } from "../store/store";
import { deleteRecord } from "../store/tombstones";

const moodId = (day: Day) => `mood:${day}`;

export async function moodOn(store: Store, day: Day): Promise<Mood | undefined> {
  return (await readRecord(store, moodKind, moodId(day)))?.content.mood;
}

/** A day has one mood; `undefined` clears it. */
export function setMood(store: Store, day: Day, mood: Mood | undefined): Promise<void> {
  const id = moodId(day);
  return mood
    ? saveRecord(store, moodKind, { id, day, content: { mood } })
    : deleteRecord(store, id);
}
