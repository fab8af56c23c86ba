import type { Food } from "../food";
import { stem } from "../search/words";
import { type Edition, indexName, shelfName } from "./edition";
import { queryWords } from "./query-words";
import { foodOnShelf, type Shelf } from "./shelf";
import { type IndexPiece, unpackPostings } from "./word-index";

/** Gives a piece's JSON. With `keptOnly` it must not use the network. */
export type ReadPiece = (name: string, keptOnly: boolean) => Promise<string>;

export interface PackagedAnswer {
  readonly foods: Food[];
  /** False when some piece could not be had, so that there may be more or better matches. */
  readonly complete: boolean;
}

/** A whole word outranks the start of a longer one, even in a name two words longer. */
const UNFINISHED_COST = 5;
/** About 15 MB of parsed pieces. */
const PIECES_IN_MEMORY = 48;

/** Searches the packaged products, reading only the pieces that a query needs. */
export class PackagedProducts {
  readonly #edition: Edition;
  readonly #read: ReadPiece;
  readonly #pieces = new Map<string, Promise<unknown>>();

  constructor(edition: Edition, read: ReadPiece) {
    this.#edition = edition;
    this.#read = read;
  }

  /** The products whose names have every word, plainest name first. */
  async search(query: string, limit = 20): Promise<PackagedAnswer> {
    const ranked = await this.#ranked(queryWords(query)).catch(() => undefined);
    if (!ranked) return { foods: [], complete: false };
    const best = await Promise.all(ranked.slice(0, limit).map((each) => this.#food(each, false)));
    if (best.every((food) => food !== undefined)) return { foods: best, complete: true };

    // Without a network, the best of what earlier searches brought in.
    const foods: Food[] = [];
    const absent = new Set<number>();
    for (const product of ranked) {
      if (absent.has(this.#shelfOf(product))) continue;
      const food = await this.#food(product, true);
      if (!food) absent.add(this.#shelfOf(product));
      else if (foods.push(food) === limit) break;
    }
    return { foods, complete: false };
  }

  async #ranked(words: readonly string[]): Promise<number[]> {
    const matches = await Promise.all(words.map((word) => this.#matches(word)));
    const [rarest, ...others] = matches.sort((a, b) => a.size - b.size);
    const ranked = [...(rarest ?? [])]
      .filter(([product]) => others.every((costs) => costs.has(product)))
      .map(([product, cost]) => ({
        product,
        cost: others.reduce((sum, costs) => sum + (costs.get(product) ?? 0), cost),
      }))
      .sort((a, b) => a.cost - b.cost || a.product - b.product)
      .map(({ product }) => product);
    // A lone last letter is a word in "special k", but more often one just begun.
    const justBegun = ranked.length === 0 && /^\p{L}$/u.test(words.at(-1) ?? "");
    return justBegun ? this.#ranked(words.slice(0, -1)) : ranked;
  }

  /** The products with a word, or with one that it begins, and what each match costs. */
  async #matches(word: string): Promise<Map<number, number>> {
    const root = stem(word);
    const begins = (key: string) => /^\p{L}{2}/u.test(word) && key.startsWith(word);
    const starts = this.#edition.indexStarts;
    const holding = (key: string) =>
      Math.max(
        0,
        starts.findLastIndex((start) => start <= key),
      );
    const later = starts.flatMap((start, piece) => (begins(start) ? piece : []));
    const needed = [...new Set([holding(root), holding(word), ...later])];
    const pieces = await Promise.all(
      needed.map((n) => this.#piece<IndexPiece>(indexName(n), false)),
    );

    const costs = new Map<number, number>();
    for (const [key, postings] of pieces.flat()) {
      if (key !== root && !begins(key)) continue;
      for (const { product, rank } of unpackPostings(postings)) {
        const cost = rank + (key === root ? 0 : UNFINISHED_COST);
        costs.set(product, Math.min(cost, costs.get(product) ?? cost));
      }
    }
    return costs;
  }

  #shelfOf(product: number): number {
    return Math.floor(product / this.#edition.shelfSize);
  }

  #food(product: number, keptOnly: boolean): Promise<Food | undefined> {
    return this.#piece<Shelf>(shelfName(this.#shelfOf(product)), keptOnly).then(
      (shelf) => foodOnShelf(shelf, product % this.#edition.shelfSize),
      () => undefined,
    );
  }

  #piece<Content>(name: string, keptOnly: boolean): Promise<Content> {
    const piece = this.#pieces.get(name) ?? this.#read(name, keptOnly).then(JSON.parse);
    // Set anew, it goes to the end, so the first is always the one longest unused.
    this.#pieces.delete(name);
    this.#pieces.set(name, piece);
    const [oldest] = this.#pieces.keys();
    if (oldest && this.#pieces.size > PIECES_IN_MEMORY) this.#pieces.delete(oldest);
    return piece.catch((error) => {
      this.#pieces.delete(name);
      throw error;
    });
  }
}
