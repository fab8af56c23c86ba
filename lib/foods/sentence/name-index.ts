import { FOOD_LOCALES, type Food, type FoodLocale, isEveryday } from "../food";
import { isHan, stem } from "../search/words";
import { tokensOf } from "./tokens";

/** One name of a food. */
export interface Name {
  readonly food: Food;
  readonly text: string;
  readonly words: readonly string[];
  readonly locale: FoodLocale;
  readonly kind: "name" | "synonym" | "usda" | "shortened";
}

const PARTICLES = new Set("de d del a al au aux l la le les el los las s 的".split(" "));
const JOINERS = new Map([
  ...["and", "n", "et", "y"].map((word) => [word, "&"] as const),
  ...["with", "w/", "avec", "con"].map((word) => [word, "+"] as const),
]);
/** What a word means in a sentence, where search would offer several foods for it. */
const SPOKEN: Readonly<Record<string, string>> = {
  "black-pepper": "pepper",
  "bell-pepper": "peppers",
  "fruit-tart": "tart",
  "chicken-wrap": "wrap",
};
/** In words. Nobody says the longer of USDA's names in full. */
const LONGEST_SAID = 4;
/** What USDA adds to the name of a food in its ordinary state. */
const USDA_ASIDES = /\([^)]*\)|, (raw|fresh|plain|regular|cooked|NFS|NS as to [^,]*|100%)(?=,|$)/g;

/** The words that tell one name from another, whichever language joins them. */
export function tellingWords(words: readonly string[]): string[] {
  return words
    .map((word) => JOINERS.get(word) ?? word)
    .filter(
      (word, at, all) => !PARTICLES.has(word) && !(all[at - 1] === "+" && /^(du|des)$/.test(word)),
    );
}

/** Foods by their whole names. Unlike search, it has no answer for words that are only close. */
export class NameIndex {
  readonly #inOrder = new Map<string, Name[]>();
  readonly #anyOrder = new Map<string, Name[]>();
  readonly words = new Set<string>();
  readonly everydayWords = new Set<string>();

  constructor(foods: Iterable<Food>) {
    for (const food of foods) {
      if (/^(sr|fndds):/.test(food.id)) this.#addUsda(food);
      else this.#addPlain(food);
    }
  }

  /** `words` are telling words. */
  named(words: readonly string[]): Name[] {
    return this.#inOrder.get(keyOf(words)) ?? [];
  }

  /** "Chicken breast raw". Order still comes first, as milk chocolate is not chocolate milk. */
  namedInAnyOrder(words: readonly string[]): Name[] {
    return this.#anyOrder.get(keyOf(words.toSorted())) ?? [];
  }

  #addPlain(food: Food): void {
    const spoken = SPOKEN[food.id];
    if (spoken) this.#add({ food, text: spoken, locale: "en", kind: "synonym" }, spoken);
    for (const locale of FOOD_LOCALES) {
      const texts = [food.names[locale] ?? [], food.synonyms?.[locale] ?? []].flat();
      for (const [index, text] of texts.entries()) {
        const name = { food, text, locale, kind: index === 0 ? "name" : "synonym" } as const;
        const words = this.#add(name, text);
        if (isEveryday(food)) for (const word of words) this.everydayWords.add(word);
        if (words.length === 2 && !words.some(isHan)) this.#add(name, words.join(""));
        if (text.includes("(")) this.#add({ ...name, kind: "synonym" }, text.replace(/\(.*\)/, ""));
        if (text.includes(" and ")) this.#add(name, text.replace(" and ", " with "));
        if (food.group === "drinks" && / au /.test(text))
          this.#add(name, text.replace(" au ", " avec "));
      }
    }
  }

  #addUsda(food: Food): void {
    const name = { food, text: food.names.en, locale: "en" } as const;
    const [opening = "", ...rest] = name.text.replace(USDA_ASIDES, "").split(",");
    const whole = [opening, ...rest].join("");
    if (whole.split(" ").length <= LONGEST_SAID) this.#add({ ...name, kind: "usda" }, whole);
    // "Carrot juice, canned" will do for carrot juice. A single opening word is only a category.
    if (rest.length > 0 && opening.trim().includes(" "))
      this.#add({ ...name, kind: "shortened" }, opening);
  }

  #add(name: Omit<Name, "words">, spelling: string): string[] {
    const words = tellingWords(tokensOf(spelling).map((token) => token.word));
    for (const word of words) this.words.add(word);
    const entry = { ...name, words };
    const isUsda = name.kind === "usda" || name.kind === "shortened";
    // USDA's "Egg and cheese on bagel" must not swallow a list of plainer foods.
    if (isUsda && words.some((word) => /^[&+]$/.test(word))) return words;
    file(this.#inOrder, keyOf(words), entry);
    if (words.length > 1 && words.every((word) => /^[a-z]+$/.test(word))) {
      file(this.#anyOrder, keyOf(words.toSorted()), entry);
    }
    return words;
  }
}

function keyOf(words: readonly string[]): string {
  return words.map(stem).join(" ");
}

function file(index: Map<string, Name[]>, key: string, name: Name): void {
  const names = index.get(key);
  if (names) names.push(name);
  else index.set(key, [name]);
}
