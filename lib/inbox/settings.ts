import { UNDATED } from "../store/database";
import { type InboxSettings, inboxSettingsKind } from "../store/kinds/inbox-settings";
import { readRecord, saveRecord } from "../store/records";
import type { Store } from "../store/store";

const SETTINGS_ID = "inbox-settings";

/** Each time is after the usual hour of its meal, so that most days need no reminder. */
export const USUAL_INBOX_SETTINGS: InboxSettings = {
  reminders: {
    breakfast: { on: true, time: "10:00" },
    lunch: { on: true, time: "14:00" },
    dinner: { on: true, time: "20:30" },
    snacks: { on: false, time: "17:00" },
  },
  reports: true,
  patterns: true,
};

/** Undefined until the user has chosen. */
export async function readInboxSettings(store: Store): Promise<InboxSettings | undefined> {
  return (await readRecord(store, inboxSettingsKind, SETTINGS_ID))?.content;
}

export function saveInboxSettings(store: Store, content: InboxSettings): Promise<void> {
  return saveRecord(store, inboxSettingsKind, { id: SETTINGS_ID, day: UNDATED, content });
}
