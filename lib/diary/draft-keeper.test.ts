import { expect, test } from "vitest";
import { DraftKeeper } from "./draft-keeper";

function keeperWithLog() {
  const log = [];
  return { log, keeper: new DraftKeeper(async (state) => log.push(state)) };
}

test("a burst of edits writes only the newest, and nothing lands after the save", async () => {
  const { log, keeper } = keeperWithLog();
  for (const state of [1, 2, 3]) keeper.keep(state);
  const saving = keeper.finish(async () => log.push("saved"));
  keeper.keep(4);
  await saving;
  await keeper.finish(async () => {});
  expect(log).toEqual([3, "saved"]);
});

test("after a failed save, edits are kept again", async () => {
  const { log, keeper } = keeperWithLog();
  await expect(keeper.finish(() => Promise.reject(new Error("full")))).rejects.toThrow("full");
  keeper.keep(1);
  await keeper.finish(async () => {});
  expect(log).toEqual([1]);
});
