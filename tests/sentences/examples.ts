import { readFileSync } from "node:fs";
import type { Sentence } from "../../lib/foods/sentence/sentence";

/** Densities and portions are rounded in the catalogue, and the expected weights more so. */
const TOLERANCE = 0.01;

export function examplesIn(file: string) {
  const lines = readFileSync(new URL(file, import.meta.url), "utf8").split("\n");
  return lines.flatMap((line) => {
    const [, locale, text, expected] = line.match(/^(\w\w) (.*) => (.*)$/) ?? [];
    return locale && text && expected ? { locale, text, expected } : [];
  });
}

/** A reading in the examples' notation, equal to `expected` if it is right. */
export function written({ foods, unmatched }: Sentence, expected: string): string {
  const wanted = expected.split(", ").map((part) => Number(part.split(" ")[1]));
  const parts = foods.map(({ food, grams }, index) => {
    const weight = wanted[index];
    if (!weight) return food.id;
    return `${food.id} ${Math.abs(grams / weight - 1) <= TOLERANCE ? weight : grams}`;
  });
  return [...parts, ...unmatched.map(() => "?")].join(", ");
}
