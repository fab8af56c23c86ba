import { type Token, tokensOf } from "./tokens";

/** Something read from the tokens, and the position of the token after it. */
export interface Read<Meaning> {
  readonly meaning: Meaning;
  readonly next: number;
}

/** Meanings, each with the ways to say it, which "|" separates. */
export type Glossary<Meaning> = readonly (readonly [Meaning, string])[];

/** Fixed expressions of one or more words. */
export class Phrases<Meaning> {
  readonly #meanings = new Map<string, Meaning>();
  readonly #beginnings = new Set<string>();

  constructor(glossary: Glossary<Meaning>) {
    for (const [meaning, spellings] of glossary) {
      for (const spelling of spellings.split("|")) {
        const words = tokensOf(spelling.trim()).map((token) => token.word);
        this.#meanings.set(words.join(" "), meaning);
        for (const at of words.keys()) this.#beginnings.add(words.slice(0, at + 1).join(" "));
      }
    }
  }

  /** Every expression that starts at `at`, the longest first. */
  at(tokens: readonly Token[], at: number): Read<Meaning>[] {
    const found: Read<Meaning>[] = [];
    let key = tokens[at]?.word ?? "";
    for (let next = at + 1; this.#beginnings.has(key); key += ` ${tokens[next++]?.word}`) {
      const meaning = this.#meanings.get(key);
      if (meaning !== undefined) found.unshift({ meaning, next });
    }
    return found;
  }

  get words(): string[] {
    return [...this.#meanings.keys()].flatMap((key) => key.split(" "));
  }
}
