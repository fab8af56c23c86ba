import { expect, test } from "vitest";
import { parseDisplay } from "./display";

const DEFAULTS = { food: "metric", body: "metric", water: "metric", energy: "kcal" };

test.each([null, "", "{", "[]", "7"])("%j gives the default settings", (stored) => {
  expect(parseDisplay(stored)).toEqual({ ...DEFAULTS, hideEnergy: false });
});

test("a unit from a later version does not bring hidden calories back", () => {
  expect(parseDisplay('{"body":"stones","hideEnergy":true}')).toEqual({
    ...DEFAULTS,
    hideEnergy: true,
  });
});
