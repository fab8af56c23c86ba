/** Runs in the browser. It seals with the app's own code and key, but writes in bulk. */
import { tick } from "../../lib/store/clock";
import { LIVE } from "../../lib/store/database";
import { seal } from "../../lib/store/sealing";
import { store } from "../../lib/store/store";
import { ERASED } from "../../lib/store/tombstones";
import { KINDS, livedDiary, type Seed } from "./lived-diary";

const ROWS_AT_ONCE = 2000;

/** Content that many records share is checked against its schema, and encoded, once. */
const encoded = new WeakMap<object, Uint8Array<ArrayBuffer>>();

async function rowOf({ kind, id, day, content }: Seed, key: CryptoKey, clock: string) {
  const row = { id, kind, day, clock, version: KINDS[kind].upgrades.length + 1 };
  if (!content) return { ...row, deleted: ERASED, sealed: new Uint8Array() };
  if (!encoded.has(content)) {
    const json = JSON.stringify(KINDS[kind].schema.parse(content));
    encoded.set(content, new TextEncoder().encode(json));
  }
  return { ...row, deleted: LIVE, sealed: await seal(key, row, encoded.get(content)) };
}

async function putRecords(seeds: Seed[]) {
  const device = await store.device();
  const database = await store.run(async (open) => open.backendDB());
  let clock: ReturnType<typeof tick> | undefined;
  let written = Promise.resolve<unknown>(undefined);
  for (let start = 0; start < seeds.length; start += ROWS_AT_ONCE) {
    const rows = await Promise.all(
      seeds.slice(start, start + ROWS_AT_ONCE).map((seed) => {
        clock = tick(clock, Date.now(), device.id);
        return rowOf(seed, device.key, clock);
      }),
    );
    // The next batch is sealed while this one is written.
    await written;
    const writing = database.transaction(["records", "summaries"], "readwrite");
    writing.objectStore("summaries").clear();
    for (const row of rows) writing.objectStore("records").put(row);
    written = new Promise((resolve, reject) => {
      writing.oncomplete = resolve;
      writing.onabort = () => reject(writing.error);
    });
  }
  await written;
  return seeds.length;
}

Object.assign(globalThis, { seeder: { putRecords, livedDiary } });
