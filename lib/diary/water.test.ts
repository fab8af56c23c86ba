import { expect, test } from "vitest";
import { emptyStore } from "@/tests/fixtures/diary";
import { toShown } from "../nutrition/measures";
import { logWater, VESSELS, waterOn } from "./water";

const DAY = "2026-05-02";

test("drinks add up on their own day, and keep the order that they were logged in", async () => {
  const { store } = emptyStore();
  for (const millilitres of [250, 500, 330, 100]) await logWater(store, DAY, millilitres);
  const { drinks, millilitres } = await waterOn(store, DAY);
  expect(millilitres).toBe(1180);
  expect(drinks.map(({ content }) => content.millilitres)).toEqual([250, 500, 330, 100]);
  expect(await waterOn(store, "2026-05-03")).toEqual({ drinks: [], millilitres: 0 });
});

test.each([50_000, -250, 0, Number.NaN])("a drink of %d ml is refused", async (millilitres) => {
  const { store } = emptyStore();
  await expect(logWater(store, DAY, millilitres)).rejects.toThrow(/not a plausible drink/);
});

test("50 l cannot be reached a jug at a time either", async () => {
  const { store } = emptyStore();
  for (let jugs = 0; jugs < 5; jugs++) await logWater(store, DAY, 3000);
  await expect(logWater(store, DAY, 250)).rejects.toThrow(/at most 15000 ml/);
});

test("ten glasses of 8 fl oz are 80 fl oz", async () => {
  const { store } = emptyStore();
  for (let glasses = 0; glasses < 10; glasses++) await logWater(store, DAY, VESSELS.imperial.glass);
  expect(toShown((await waterOn(store, DAY)).millilitres, "flOz")).toBe(80);
});
