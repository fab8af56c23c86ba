import { weekOf } from "../progress/periods";
import type { Standing } from "../progress/standing";
import { addDays, type Day } from "../store/day";
import type { InboxSettings } from "../store/kinds/inbox-settings";
import { SLOTS, type Slot } from "../store/kinds/meal";
import type { Message } from "./inbox";
import { patternIn } from "./pattern";

export interface Situation {
  readonly today: Day;
  /** The wall clock, `HH:MM`. */
  readonly time: string;
  readonly settings: InboxSettings;
  /** Logged days, from `PATTERN.outOf` days ago up to today. */
  readonly standings: readonly Standing[];
  /** False for anyone who should not be nudged to eat less. */
  readonly mayMentionOver: boolean;
}

export interface DueMessage extends Message {
  /** A message that makes this one needless if it was ever delivered. */
  readonly unless?: string;
}

const MONDAY = 1;

export function reminderId(day: Day, slot: Slot): string {
  return `inbox:${day}:reminder:${slot}`;
}

/** Every device works out the same ids, so a message is delivered once however often this runs. */
export function dueMessages(situation: Situation): DueMessage[] {
  return [...reminder(situation), ...reports(situation), ...pattern(situation)];
}

/** Only the latest: opening the app in the evening should not bring three at once. */
function reminder({ today, time: now, settings, standings }: Situation): DueMessage[] {
  const latest = SLOTS.map((slot) => ({ slot, ...settings.reminders[slot] }))
    .filter(({ on, time }) => on && time <= now)
    .sort((a, b) => a.time.localeCompare(b.time))
    .at(-1);
  if (!latest) return [];
  const { slot, time } = latest;
  if (standings.some(({ day, slots }) => day === today && slots.includes(slot))) return [];
  return [{ id: reminderId(today, slot), day: today, content: { type: "reminder", slot, time } }];
}

function reports({ today, settings, standings }: Situation): DueMessage[] {
  if (!settings.reports) return [];
  return standings
    .filter(({ day }) => day < today)
    .map(({ day }) => addDays(day, 1))
    .map((day) => ({ id: `inbox:${day}:report`, day, content: { type: "report" } }));
}

/** At most every other week. Ids are not sealed, so this one does not say under or over. */
function pattern({ today, settings, standings, mayMentionOver }: Situation): DueMessage[] {
  const content = settings.patterns && patternIn(standings.filter(({ day }) => day < today));
  if (!content || (content.direction === "over" && !mayMentionOver)) return [];
  const idOn = (day: Day) => `inbox:${weekOf(day, MONDAY).first}:week`;
  return [{ id: idOn(today), day: today, content, unless: idOn(addDays(today, -7)) }];
}
