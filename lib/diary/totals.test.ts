import { expect, test } from "vitest";
import { food, item } from "@/tests/fixtures/diary";
import { kcalOf, totalOf } from "./totals";

test("two entries shown as 448 kcal add up to 896", () => {
  const entry = item(food("pie", 448.4));
  expect([kcalOf([entry]), kcalOf([entry, entry])]).toEqual([448, 896]);
});

test("an empty day is 0 kcal", () => expect(kcalOf([])).toBe(0));

test("a total that lacks a food's protein says that it is partial", () => {
  const egg = food("egg", 0, { per100g: { kcal: 150, protein: 12 } });
  expect(totalOf([item(egg), item(food("cake"))])).toEqual({
    amounts: { kcal: 250, protein: 12 },
    partial: ["protein"],
  });
});
