import { afterEach, expect, test, vi } from "vitest";
import { addDays, localDay, parseDay, wholeYearsBetween } from "./day";

afterEach(() => vi.unstubAllEnvs());

test("half past midnight in Paris is 2 May, though it is still 1 May in London", () => {
  vi.stubEnv("TZ", "Europe/Paris");
  expect(localDay(new Date("2026-05-01T22:30:00Z"))).toBe("2026-05-02");
});

test("stepping over a change of clocks moves exactly one day", () => {
  vi.stubEnv("TZ", "America/Vancouver");
  expect(addDays("2025-03-09", 1)).toBe("2025-03-10");
  expect(addDays("2025-11-03", -1)).toBe("2025-11-02");
});

test.each(["2026-02-30", "2026-13-01", "2026-5-2", "", null, "tomorrow"])(
  "%j is not a day",
  (text) => expect(parseDay(text)).toBeUndefined(),
);

test("a year of age is gained on the birthday itself", () => {
  expect(wholeYearsBetween("2008-05-02", "2026-05-01")).toBe(17);
  expect(wholeYearsBetween("2008-05-02", "2026-05-02")).toBe(18);
});
