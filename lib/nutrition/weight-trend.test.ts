import { expect, test } from "vitest";
import { weightTrend } from "./weight-trend";

const daily = (count, kgOn) => Array.from({ length: count }, (_, day) => ({ day, kg: kgOn(day) }));

test("with no weigh-in there is no trend, and with one it is that weight", () => {
  expect(weightTrend([], 0)).toBeUndefined();
  expect(weightTrend([{ day: 3, kg: 70.5 }], 3)).toEqual({ kg: 70.5, kgAWeek: undefined });
});

test("the trend keeps up with a steady loss", () => {
  const losing = daily(43, (day) => 80 - day / 14);
  expect(weightTrend(losing, 42).kg).toBeCloseTo(77, 1);
  expect(weightTrend(losing, 42).kgAWeek).toBeCloseTo(-0.5, 1);
});

test("one salty dinner moves the trend by a fraction of its swing", () => {
  const bloated = daily(43, (day) => (day === 42 ? 81.5 : 80));
  expect(weightTrend(bloated, 42).kg).toBeLessThan(80.4);
});

test("three days show no weekly change, however steep", () => {
  const steep = daily(3, (day) => 80 - day);
  expect(weightTrend(steep, 2).kgAWeek).toBeUndefined();
});

test("later weigh-ins do not rewrite a day's trend", () => {
  const weighIns = daily(30, (day) => 80 + Math.sin(day));
  expect(weightTrend(weighIns, 10)).toEqual(weightTrend(weighIns.slice(0, 11), 10));
});
