import { pbkdf2Sync } from "node:crypto";
import { expect, test } from "vitest";
import { isPin, newLock, parseLock, tryPin, waitMs, wasAwayTooLong } from "./pin-lock";

const NOW = Date.UTC(2026, 4, 2);

/** A lock on 2468 as it is stored, with few rounds so that trying it is quick. */
function keeperOf(changes = {}) {
  const hash = [...pbkdf2Sync("2468", new Uint8Array([1, 2]), 5, 32, "sha256")];
  const lock = { salt: [1, 2], rounds: 5, hash, awayMinutes: 1, failures: 0, lastTry: 0 };
  let stored = JSON.stringify({ ...lock, ...changes });
  return {
    read: () => parseLock(stored),
    write(next) {
      stored = JSON.stringify(next);
    },
  };
}

test("a new lock opens to its PIN, which it holds only as a salted, slow hash", async () => {
  const [lock, other] = await Promise.all([newLock("90817263", 1), newLock("90817263", 1)]);
  expect(JSON.stringify(lock)).not.toContain("90817263");
  expect(lock.hash).not.toEqual(other.hash);
  expect(lock.rounds).toBeGreaterThanOrEqual(600_000);
  expect(await tryPin(keeperOf(lock), "90817263", NOW)).toBe("right");
});

test.each(["", "123", "12 34", "abcd", "1234567890123"])("%j is no PIN", (text) => {
  expect(isPin(text)).toBe(false);
});

test("full-width digits from a Chinese keyboard open the lock", async () => {
  expect(await tryPin(keeperOf(), "２４６８", NOW)).toBe("right");
});

test("after five wrong tries even the right PIN must wait, and then clears the count", async () => {
  const keeper = keeperOf();
  for (let tries = 0; tries < 5; tries++) expect(await tryPin(keeper, "0000", NOW)).toBe("wrong");
  expect(await tryPin(keeper, "2468", NOW + 29_000)).toBe("wait");
  expect(await tryPin(keeper, "2468", NOW + 30_000)).toBe("right");
  expect(keeper.read().failures).toBe(0);
});

test("the wait doubles, up to an hour", () => {
  const seconds = (failures) => waitMs({ failures, lastTry: NOW }, NOW) / 1000;
  expect([4, 5, 6, 7, 2000].map(seconds)).toEqual([0, 30, 60, 120, 3600]);
});

test("a try is counted before its answer is known", async () => {
  const keeper = keeperOf();
  const trying = tryPin(keeper, "0000", NOW);
  expect(keeper.read().failures).toBe(1);
  await trying;
});

test.each([
  [59_000, false],
  [60_000, true],
  [-1, true],
])("with a minute allowed, coming back after %d ms locks: %s", (away, locks) => {
  expect(wasAwayTooLong(1, NOW, NOW + away)).toBe(locks);
});
