import { afterEach, expect, test, vi } from "vitest";
import * as z from "zod/mini";
import { emptyStore } from "@/tests/fixtures/diary";
import { daysWithRecords, readRecord, recordsOn, saveRecord } from "./records";
import { Store } from "./store";
import { deleteRecord } from "./tombstones";
import { writeFailureOf } from "./write-failure";

const DAY = "2026-05-02";
const noteKind = {
  name: "note",
  dated: true,
  schema: z.object({ text: z.string() }),
  upgrades: [],
};
const nextNoteKind = {
  ...noteKind,
  schema: z.object({ lines: z.array(z.string()) }),
  upgrades: [({ text }) => ({ lines: [text] })],
};
const note = (id, text = "porridge", day = DAY) => ({ id, day, content: { text } });
const rowOf = (store, id) => store.run((database) => database.records.get(id));

afterEach(() => vi.restoreAllMocks());

test("a record reads back after a restart, and its content is not readable in the row", async () => {
  const { store, name } = emptyStore();
  await saveRecord(store, noteKind, note("a"));
  expect(await recordsOn(new Store(name), noteKind, DAY)).toEqual([note("a")]);
  const { sealed, ...envelope } = await rowOf(store, "a");
  expect(Buffer.from(sealed).includes("porridge")).toBe(false);
  expect(envelope).toEqual({
    id: "a",
    kind: "note",
    day: DAY,
    version: 1,
    clock: expect.any(String),
    deleted: 0,
  });
});

test("content copied under another id does not open, and spoils no other record", async () => {
  const { store } = emptyStore();
  const complaint = vi.spyOn(console, "error").mockImplementation(() => {});
  await saveRecord(store, noteKind, note("a"));
  const row = await rowOf(store, "a");
  await store.run((database) => database.records.put({ ...row, id: "b" }));
  expect(await recordsOn(store, noteKind, DAY)).toEqual([note("a")]);
  expect(complaint).toHaveBeenCalledOnce();
  await recordsOn(store, noteKind, DAY);
  expect(store.damaged.get()).toEqual(["b"]);
});

test("reading a day unseals only that day's live records of that kind", async () => {
  const { store } = emptyStore();
  await saveRecord(store, noteKind, note("wanted"));
  await saveRecord(store, noteKind, note("earlier", "", "2026-05-01"));
  await saveRecord(store, noteKind, note("deleted", "", DAY));
  await saveRecord(store, { ...noteKind, name: "memo" }, note("other kind"));
  await deleteRecord(store, "deleted");
  const decrypt = vi.spyOn(crypto.subtle, "decrypt");
  expect(await recordsOn(store, noteKind, DAY)).toEqual([note("wanted")]);
  expect(await daysWithRecords(store, noteKind, DAY, "2026-05-09")).toEqual(new Set([DAY]));
  expect(decrypt).toHaveBeenCalledOnce();
});

test("an older record is upgraded as it is read", async () => {
  const { store } = emptyStore();
  await saveRecord(store, noteKind, note("a"));
  expect((await readRecord(store, nextNoteKind, "a")).content).toEqual({ lines: ["porridge"] });
});

test("a record from a newer release is hidden and cannot be overwritten", async () => {
  const { store } = emptyStore();
  await saveRecord(store, nextNoteKind, { id: "a", day: DAY, content: { lines: ["new"] } });
  const before = await rowOf(store, "a");
  expect(await recordsOn(store, noteKind, DAY)).toEqual([]);
  expect(await saveRecord(store, noteKind, note("a")).catch(writeFailureOf)).toBe("newer");
  expect(await rowOf(store, "a")).toEqual(before);
});

test("content that breaks its schema is never written", async () => {
  const { store } = emptyStore();
  await expect(saveRecord(store, noteKind, note("a", 42))).rejects.toThrow();
  expect(await rowOf(store, "a")).toBeUndefined();
});

test("a later edit outranks an earlier one after the device's clock is set back", async () => {
  const { store, name, time } = emptyStore();
  await saveRecord(store, noteKind, note("a"));
  const first = await rowOf(store, "a");
  await saveRecord(new Store(name, () => time.now - 3_600_000), noteKind, note("a", "toast"));
  expect((await rowOf(store, "a")).clock > first.clock).toBe(true);
});

test("two tabs that start together agree on one key", async () => {
  const { store, name } = emptyStore();
  await Promise.all([
    saveRecord(store, noteKind, note("a")),
    saveRecord(new Store(name), noteKind, note("b")),
  ]);
  expect(await recordsOn(new Store(name), noteKind, DAY)).toHaveLength(2);
});

test("a save survives the browser dropping the connection", async () => {
  const { store } = emptyStore();
  await saveRecord(store, noteKind, note("a"));
  const dropped = await store.run(async (database) => database.backendDB());
  dropped.transaction = () => {
    throw new DOMException("Connection to Indexed Database server lost.", "UnknownError");
  };
  await saveRecord(store, noteKind, note("b"));
  expect(await recordsOn(store, noteKind, DAY)).toHaveLength(2);
});

test("a write to a full device fails, and says why", async () => {
  const { store } = emptyStore();
  vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(() => {
    throw new DOMException("No space", "QuotaExceededError");
  });
  expect(await saveRecord(store, noteKind, note("a")).catch(writeFailureOf)).toBe("full");
});
