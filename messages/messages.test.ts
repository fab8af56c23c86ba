import { readdirSync, readFileSync } from "node:fs";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { describe, expect, test } from "vitest";
import { locales } from "@/i18n/locales";
import { AREAS } from "./areas";

const folder = (locale) => new URL(`./${locale}/`, import.meta.url);

/** Every message's key, with the names of its placeholders. Throws on bad ICU syntax. */
function outline(messages, prefix = "") {
  return Object.entries(messages).flatMap(([key, value]) => {
    if (typeof value !== "string") return outline(value, `${prefix}${key}.`);
    expect(value.trim(), prefix + key).not.toBe("");
    return [[prefix + key, [...new Set(placeholders(parse(value)))].sort()]];
  });
}

/** A number that only picks a plural form is not one: Chinese has no forms to pick. */
function placeholders(elements, counted) {
  return elements.flatMap((element) => {
    if (element.type === TYPE.literal) return [];
    if (element.type === TYPE.pound) return [counted];
    const branches = Object.values(element.options ?? {}).flatMap((option) => option.value);
    if (element.type === TYPE.plural) return placeholders(branches, element.value);
    return [element.value, ...placeholders([...branches, ...(element.children ?? [])], counted)];
  });
}

function outlineOf(locale, area) {
  const messages = JSON.parse(readFileSync(new URL(`${area}.json`, folder(locale)), "utf8"));
  return Object.fromEntries(outline(messages));
}

describe.each(locales)("%s", (locale) => {
  test("has a file for each area, and no other", () => {
    expect(readdirSync(folder(locale)).sort()).toEqual(AREAS.map((area) => `${area}.json`).sort());
  });
});

describe.each(locales.filter((locale) => locale !== "en"))("%s", (locale) => {
  test.each(AREAS)("has the keys and placeholders of English in %s", (area) => {
    expect(outlineOf(locale, area)).toEqual(outlineOf("en", area));
  });
});
