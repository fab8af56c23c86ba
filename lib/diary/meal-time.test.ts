import { expect, test } from "vitest";
import { guessMealTime, slotAt } from "./meal-time";

const lunchtime = new Date(2026, 4, 2, 13, 5);

test.each([
  ["00:30", "snacks"],
  ["07:45", "breakfast"],
  ["11:00", "lunch"],
  ["16:00", "snacks"],
  ["21:30", "dinner"],
])("%s is taken for %s", (time, slot) => expect(slotAt(time)).toBe(slot));

test("a new meal is eaten now", () => {
  expect(guessMealTime(lunchtime)).toEqual({ day: "2026-05-02", slot: "lunch", time: "13:05" });
});

test("a meal added to another slot or day gets that slot's usual time", () => {
  expect(guessMealTime(lunchtime, { slot: "breakfast" }).time).toBe("08:00");
  expect(guessMealTime(lunchtime, { day: "2026-05-01" }).time).toBe("12:30");
});

test("a link to next week starts a meal today", () => {
  expect(guessMealTime(lunchtime, { day: "2026-05-09" }).day).toBe("2026-05-02");
});
