import "fake-indexeddb/auto";
import { liveQuery } from "dexie";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { emptyStore, food, item, meal } from "@/tests/fixtures/diary";
import { mealKind } from "../store/kinds/meal";
import { sealEntry } from "../store/record-kind";
import { recordsOn, saveRecord } from "../store/records";
import { deleteRecord } from "../store/tombstones";
import { dayTotal, totalsBetween } from "./day-totals";

const DAYS = ["2026-04-30", "2026-05-01", "2026-05-02"];
const eaten = (id, day, kcal, rest) => meal(id, day, [item(food("rice", kcal))], rest);
const read = (store) => totalsBetween(store, DAYS[0], DAYS[2]);
const kcals = async (store) => (await read(store)).map(({ day, amounts }) => [day, amounts.kcal]);
const kept = (store) => store.run((database) => database.summaries.toArray());
const untilKept = (store, count) =>
  vi.waitFor(async () => expect(await kept(store)).toHaveLength(count), 10_000);

/** As a sync would: straight into the table, with a clock older than any here. */
async function writeFromElsewhere(store, entry) {
  const row = { ...(await sealEntry(store, mealKind, entry)), clock: "0", deleted: 0 };
  await store.run((database) => database.records.bulkPut([row]));
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test("meals of 448 and 448 total 896, and an unlogged day is absent rather than zero", async () => {
  const { store } = emptyStore();
  expect(await read(store)).toEqual([]);
  await saveRecord(store, mealKind, eaten("a", DAYS[1], 447.6, { slot: "dinner" }));
  await saveRecord(store, mealKind, eaten("b", DAYS[1], 447.6));
  expect(await read(store)).toEqual([
    { day: DAYS[1], amounts: { kcal: 896 }, partial: [], meals: 2, slots: ["lunch", "dinner"] },
  ]);
});

test("a food with no vitamin D figure makes the day's total partial", () => {
  const salmon = item(food("salmon", 0, { per100g: { kcal: 200, vitaminD: 11 } }));
  const total = dayTotal(DAYS[0], [meal("a", DAYS[0], [salmon, item(food("rice"))]).content]);
  expect(total).toMatchObject({ amounts: { vitaminD: 11 }, partial: ["vitaminD"] });
});

test("a day read before is unsealed once however many meals it has, and is kept sealed", async () => {
  const { store } = emptyStore();
  for (const id of "abcde") await saveRecord(store, mealKind, eaten(id, DAYS[1], 100));
  await read(store);
  await untilKept(store, 1);
  const decrypt = vi.spyOn(crypto.subtle, "decrypt");
  expect(await kcals(store)).toEqual([[DAYS[1], 500]]);
  expect(decrypt).toHaveBeenCalledTimes(1);
  expect(new TextDecoder().decode((await kept(store))[0].sealed)).not.toContain("kcal");
});

test("a total made before a write, and kept after it, is thrown away", async () => {
  const { store } = emptyStore();
  await saveRecord(store, mealKind, eaten("a", DAYS[0], 100));
  await saveRecord(store, mealKind, eaten("b", DAYS[1], 100));
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  await read(store);
  await writeFromElsewhere(store, eaten("a", DAYS[0], 700));
  vi.runAllTimers();
  await untilKept(store, 1);
  expect(await kcals(store)).toEqual([
    [DAYS[0], 700],
    [DAYS[1], 100],
  ]);
});

test("a screen showing kept totals follows a meal that is moved to another day", async () => {
  const { store } = emptyStore();
  await saveRecord(store, mealKind, eaten("a", DAYS[0], 100));
  await read(store);
  await untilKept(store, 1);
  const shown = vi.fn();
  const watching = liveQuery(() => kcals(store)).subscribe(shown);
  await vi.waitFor(() => expect(shown).toHaveBeenCalled(), 10_000);
  await writeFromElsewhere(store, eaten("a", "2026-01-01", 100));
  await vi.waitFor(() => expect(shown).toHaveBeenLastCalledWith([]), 10_000);
  watching.unsubscribe();
});

test("keeping new totals does not make the screen that asked for them read again", async () => {
  const { store } = emptyStore();
  await saveRecord(store, mealKind, eaten("a", DAYS[0], 100));
  const shown = vi.fn();
  const watching = liveQuery(() => kcals(store)).subscribe(shown);
  await untilKept(store, 1);
  await saveRecord(store, mealKind, eaten("b", DAYS[0], 100));
  await vi.waitFor(() => expect(shown).toHaveBeenLastCalledWith([[DAYS[0], 200]]), 10_000);
  expect(shown).toHaveBeenCalledTimes(2);
  watching.unsubscribe();
});

test("totals match the meals after any mix of saves, moves, deletions and outside writes", async () => {
  const table = (store, work) => store.run((database) => work(database.records));
  const writes = {
    save: (store, entry) => saveRecord(store, mealKind, entry),
    sync: writeFromElsewhere,
    delete: (store, { id }) => deleteRecord(store, id),
    move: (store, { id, day }) => table(store, (records) => records.update(id, { day })),
    erase: (store, { id }) => table(store, (records) => records.delete(id)),
    clear: (store) => table(store, (records) => records.clear()),
  };
  const step = fc.tuple(
    fc.constantFrom("save", "save", ...Object.keys(writes)),
    fc.constantFrom("a", "b"),
    fc.constantFrom(...DAYS),
    fc.integer({ min: 1, max: 900 }),
  );
  const holds = fc.asyncProperty(fc.array(step, { minLength: 6 }), async (steps) => {
    const { store } = emptyStore();
    for (const [write, id, day, kcal] of steps) {
      await writes[write](store, eaten(id, day, kcal));
      const expected = [];
      for (const each of DAYS) {
        const meals = (await recordsOn(store, mealKind, each)).map(({ content }) => content);
        if (meals.length > 0) expected.push(dayTotal(each, meals));
      }
      expect(await read(store)).toEqual(expected);
      await vi.waitUntil(async () => (await kept(store)).length === expected.length, {
        interval: 1,
        timeout: 10_000,
      });
    }
  });
  await fc.assert(holds, { numRuns: 20, seed: 5 });
}, 60_000);
