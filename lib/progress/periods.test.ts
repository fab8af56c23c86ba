import { afterEach, expect, test, vi } from "vitest";
import { addDays } from "../store/day";
import { chartSpans, daysIn, monthBefore, PERIODS, weekOf } from "./periods";

afterEach(() => vi.unstubAllEnvs());

test("months keep their own lengths across a leap day and a new year", () => {
  expect(monthBefore("2024-03-31", 1)).toEqual({ first: "2024-02-01", last: "2024-02-29" });
  expect(monthBefore("2026-01-15", 1)).toEqual({ first: "2025-12-01", last: "2025-12-31" });
});

test("a week starts on the day that the user's country starts it", () => {
  expect(weekOf("2026-05-03", 0)).toEqual({ first: "2026-05-03", last: "2026-05-09" });
  expect(weekOf("2026-05-03", 1)).toEqual({ first: "2026-04-27", last: "2026-05-03" });
});

test.each(["Europe/Paris", "America/Vancouver", "Pacific/Kiritimati"])(
  "in %s, the month in which clocks change has each of its days once",
  (zone) => {
    vi.stubEnv("TZ", zone);
    const days = daysIn(monthBefore("2026-03-29", 0)).map((day) => Number(day.slice(8)));
    expect(days).toEqual(Array.from({ length: 31 }, (_, at) => at + 1));
  },
);

test.each(PERIODS)("charts by %s end at today, and page back with no hole or overlap", (period) => {
  const spans = [1, 0].flatMap((page) => chartSpans(period, page, "2026-03-31", 1));
  expect(daysIn(spans.at(-1))).toContain("2026-03-31");
  expect(spans.slice(1).map(({ first }) => first)).toEqual(
    spans.slice(0, -1).map(({ last }) => addDays(last, 1)),
  );
});
