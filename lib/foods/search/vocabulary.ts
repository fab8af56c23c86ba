import SearchableMap from "minisearch/SearchableMap";
import { stem } from "./words";

/** How a typed word fits a word of a food's name. */
export type Fit =
  | { readonly kind: "same" | "plural" }
  | { readonly kind: "start"; readonly share: number }
  | { readonly kind: "typo"; readonly edits: number };

/** Every known word that one typed word may stand for. */
export type Readings = ReadonlyMap<string, Fit>;

const SHORTEST_WITH_ONE_TYPO = 4;
const SHORTEST_UNFINISHED_WITH_TYPO = 5;
const SHORTEST_WITH_TWO_TYPOS = 7;

/** The words in foods' names, each with the things that it names. */
export class Vocabulary<T> {
  readonly #named = new Map<string, T[]>();
  readonly #spellings = new SearchableMap<true>();
  readonly #byStem = new Map<string, string[]>();

  add(word: string, thing: T): void {
    const things = this.#named.get(word);
    if (things) {
      if (things.at(-1) !== thing) things.push(thing);
      return;
    }
    this.#named.set(word, [thing]);
    this.#spellings.set(word, true);
    this.#byStem.set(stem(word), [...(this.#byStem.get(stem(word)) ?? []), word]);
  }

  namedBy(readings: Readings): Set<T> {
    const things = new Set<T>();
    for (const word of readings.keys()) {
      for (const thing of this.#named.get(word) ?? []) things.add(thing);
    }
    return things;
  }

  read(typed: string, { typos }: { typos: boolean }): Readings {
    // From the loosest fit to the closest, each overwriting the one before.
    const readings = typos ? this.#misspelt(typed) : new Map<string, Fit>();
    for (const word of this.#spellings.atPrefix(typed).keys()) {
      readings.set(word, { kind: "start", share: typed.length / word.length });
    }
    for (const word of this.#byStem.get(stem(typed)) ?? []) {
      readings.set(word, { kind: word === typed ? "same" : "plural" });
    }
    return readings;
  }

  #misspelt(typed: string): Map<string, Fit> {
    const readings = new Map<string, Fit>();
    if (typed.length < SHORTEST_WITH_ONE_TYPO) return readings;
    const note = (word: string, edits: number) => {
      for (const form of this.#byStem.get(stem(word)) ?? []) {
        const known = readings.get(form);
        if (known?.kind === "typo" && known.edits <= edits) continue;
        readings.set(form, { kind: "typo", edits });
      }
    };
    const allowed = typed.length >= SHORTEST_WITH_TWO_TYPOS ? 2 : 1;
    for (const spelling of new Set([typed, typed.replace(/s$/, "")])) {
      if (spelling.length < SHORTEST_WITH_ONE_TYPO) continue;
      for (const [word, [, edits]] of this.#spellings.fuzzyGet(spelling, allowed)) {
        // People seldom get the first letter wrong, so doing so counts as half an edit more.
        const cost = word[0] === typed[0] ? edits : edits + 0.5;
        if (cost <= 2) note(word, cost);
      }
    }
    // Edit distance counts two swapped letters as two slips, but fingers make them as one.
    for (const swapped of swapsOf(typed)) note(swapped, 0.9);
    if (readings.size === 0) for (const word of this.#misbegun(typed)) note(word, 2);
    return readings;
  }

  /** Words whose beginning is one slip away, so that results do not vanish at "spaget". */
  #misbegun(typed: string): string[] {
    if (typed.length < SHORTEST_UNFINISHED_WITH_TYPO) return [];
    const beginnings = new SearchableMap<string[]>();
    for (const word of this.#spellings.atPrefix(typed.slice(0, 2)).keys()) {
      for (const length of [typed.length, typed.length + 1]) {
        beginnings.fetch(word.slice(0, length), () => []).push(word);
      }
    }
    return [...beginnings.fuzzyGet(typed, 1).values()].flatMap(([words]) => words);
  }
}

function swapsOf(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}
