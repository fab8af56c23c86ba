import { FOOD_LOCALES, type Food, type FoodLocale } from "../food";
import { isHan, wordsOf } from "./words";

/** One name or synonym of a food, ready to be matched. */
export interface Label {
  readonly text: string;
  readonly locale: FoodLocale;
  readonly isSynonym: boolean;
  readonly words: readonly string[];
  /** The word that says what the food is: "milk" in "oat milk", not in "milk chocolate". */
  readonly head: string;
}

export function labelsOf(food: Food): Label[] {
  return FOOD_LOCALES.flatMap((locale) => {
    const name = food.names[locale];
    if (name === undefined) return [];
    const synonyms = food.synonyms?.[locale] ?? [];
    return [label(name, locale, false), ...synonyms.map((text) => label(text, locale, true))];
  });
}

/** "icecream" for "ice cream", since people differ on where such names take a space. */
export function runTogether(labels: readonly Label[]): Label[] {
  return labels
    .filter(({ words }) => words.length === 2 && !words.some(isHan))
    .map((spaced) => label(spaced.words.join(""), spaced.locale, true));
}

function label(text: string, locale: FoodLocale, isSynonym: boolean): Label {
  const words = wordsOf(text);
  // The head comes first in French and Spanish. In English and Chinese it ends the opening phrase.
  const opening = text.split(/[,(（]| with | in | on /, 1)[0] ?? text;
  const headFirst = locale === "fr" || locale === "es";
  const head = headFirst ? words[0] : (opening === text ? words : wordsOf(opening)).at(-1);
  return { text, locale, isSynonym, words, head: head ?? "" };
}
