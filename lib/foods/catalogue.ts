import type { Food } from "./food";
import { FoodIndex, type SearchOptions } from "./search/food-index";
import type { Sentence, SentenceOptions } from "./sentence/sentence";
import { SentenceReader } from "./sentence/sentence-reader";

/** Foods by id and by name. Pure, so the browser's worker and the command line share it. */
export class Catalogue {
  readonly #foods = new Map<string, Food>();
  readonly #index = new FoodIndex();
  #reader: SentenceReader | undefined;

  constructor(foods: readonly Food[] = []) {
    this.add(foods);
  }

  get size(): number {
    return this.#foods.size;
  }

  add(foods: readonly Food[]): void {
    for (const food of foods) this.#foods.set(food.id, food);
    this.#index.add(foods);
    this.#reader = undefined;
  }

  get(id: string): Food | undefined {
    return this.#foods.get(id);
  }

  /** Best first: the user's own foods, then plain everyday ones, then USDA's. */
  search(query: string, options: SearchOptions): Food[] {
    return this.#index.search(query, options);
  }

  /** The foods and amounts in "2 eggs and toast". The first call indexes every name. */
  readSentence(text: string, options: SentenceOptions): Sentence {
    this.#reader ??= new SentenceReader(this.#foods);
    return this.#reader.read(text, options);
  }
}
