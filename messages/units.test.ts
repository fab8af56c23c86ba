import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { locales } from "@/i18n/locales";
import { AREAS } from "./areas";

const UNIT = /(?<!\p{sc=Latin})(kcal|kJ|k?g|ml|cm|oz|lb)(?!\p{sc=Latin})|千卡|千焦|公斤|毫升|厘米/u;
/** The names of the units, a label, which has units of its own, and a sentence to imitate. */
const MAY_NAME_UNITS = /^(common\.units|ownFood)\.|^logging\.sentence\.example$/;
/** Their figures are limits and constants of the code, so they must come in as placeholders. */
const EXPLAINS_THE_CODE = ["goals", "guide", "lock", "me", "profile", "settings", "weight"];

function sentences(messages, path) {
  if (typeof messages === "string") return [[path, messages.replace(/\{\w+/g, "{")]];
  return Object.entries(messages).flatMap(([key, each]) => sentences(each, `${path}.${key}`));
}

describe.each(locales)("in %s", (locale) => {
  const read = (area) =>
    sentences(JSON.parse(readFileSync(new URL(`${locale}/${area}.json`, import.meta.url))), area);

  test("no message fixes a unit that the user can change", () => {
    const fixed = AREAS.flatMap(read).filter(
      ([key, text]) => UNIT.test(text) && !MAY_NAME_UNITS.test(key),
    );
    expect(fixed).toEqual([]);
  });

  test("no help text holds its own copy of a constant", () => {
    const copies = EXPLAINS_THE_CODE.flatMap(read).filter(
      // Days of exercise describe a way of life; no formula uses them.
      ([key, text]) => /\d/.test(text) && !key.startsWith("profile.activities."),
    );
    expect(copies).toEqual([]);
  });
});
