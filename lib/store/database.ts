import { Dexie, type Table } from "dexie";
import type { Clock } from "./clock";
import type { Day } from "./day";
import type { Bytes } from "./sealing";
import { summaryExpiry } from "./summary-expiry";

/** The day of a record that has none. IndexedDB cannot index null. */
export const UNDATED = "";
/** The `deleted` of a record that is not. */
export const LIVE = 0;

export interface RecordRow {
  readonly id: string;
  readonly kind: string;
  readonly day: Day | typeof UNDATED;
  readonly version: number;
  readonly clock: Clock;
  /** When it was deleted, in milliseconds since 1970, or `LIVE`. */
  readonly deleted: number;
  /** Empty once a tombstone has expired. */
  readonly sealed: Bytes;
}

/** Work in progress on the record of the same id. It never leaves the device. */
export type DraftRow = Omit<RecordRow, "clock" | "deleted">;

export interface PhotoRow {
  readonly id: string;
  /** The record or draft that the photo is erased with. */
  readonly recordId: string;
  readonly sealed: Bytes;
  readonly sealedThumbnail: Bytes;
}

/** Worked out from one day's records of one kind. It never leaves the device, and can be dropped. */
export interface SummaryRow {
  readonly id: string;
  readonly day: Day;
  readonly sealed: Bytes;
}

export interface Device {
  /** Breaks ties between clocks. */
  readonly id: string;
  readonly key: CryptoKey;
}

export type Database = Dexie & {
  records: Table<RecordRow, string>;
  drafts: Table<DraftRow, string>;
  photos: Table<PhotoRow, string>;
  summaries: Table<SummaryRow, string>;
  device: Table<Device, "this">;
};

export function defineDatabase(name: string): Database {
  const database = new Dexie(name) as Database;
  database.version(1).stores({
    // The compound index finds a day's live records without passing over any other row.
    records: "id, [kind+deleted+day], clock, deleted",
    drafts: "id, kind",
    photos: "id, recordId",
    summaries: "id",
    device: "",
  });
  database.use(summaryExpiry);
  return database;
}
