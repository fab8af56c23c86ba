import { Catalogue } from "./catalogue";
import { type CataloguePart, parseCatalogueFile } from "./catalogue-file";
import { type Food, isEveryday } from "./food";
import type { SearchOptions } from "./search/food-index";
import type { Sentence, SentenceOptions } from "./sentence/sentence";

export interface SearchAnswer {
  readonly foods: Food[];
  /** False while USDA's foods are still on their way: search again after `whenComplete`. */
  readonly complete: boolean;
}

const FOODS_A_BATCH = 1000;

/** A catalogue that answers from the small everyday file while the large USDA one is loading. */
export class StagedCatalogue {
  readonly #catalogue = new Catalogue();
  readonly #loads = new Map<CataloguePart, Promise<void>>();
  readonly #read: (part: CataloguePart) => Promise<string>;
  #complete = false;

  constructor(read: (part: CataloguePart) => Promise<string>) {
    this.#read = read;
  }

  async get(id: string): Promise<Food | undefined> {
    return (await this.getMany([id])).get(id);
  }

  /** An id that the catalogue lacks is left out. */
  async getMany(ids: readonly string[]): Promise<Map<string, Food>> {
    await (ids.every((id) => isEveryday({ id })) ? this.#load("everyday") : this.whenComplete());
    const foods = ids.flatMap((id) => this.#catalogue.get(id) ?? []);
    return new Map(foods.map((food) => [food.id, food]));
  }

  async search(query: string, options: SearchOptions): Promise<SearchAnswer> {
    await this.#load("everyday");
    // A failure shows as `complete: false` here, and with its cause to whoever awaits completion.
    this.whenComplete().catch(() => undefined);
    return { foods: this.#catalogue.search(query, options), complete: this.#complete };
  }

  /** Waits for USDA's foods, so that the same words always read alike, but can do without them. */
  async readSentence(text: string, options: SentenceOptions): Promise<Sentence> {
    await this.whenComplete().catch(() => this.#load("everyday"));
    return this.#catalogue.readSentence(text, options);
  }

  async whenComplete(): Promise<void> {
    await this.#load("everyday");
    await this.#load("usda");
    this.#complete = true;
  }

  /** Reads each part once, but forgets a failure so that the next call tries again. */
  #load(part: CataloguePart): Promise<void> {
    let load = this.#loads.get(part);
    if (!load) {
      load = this.#read(part).then((text) => this.#addInBatches(parseCatalogueFile(text)));
      load.catch(() => this.#loads.delete(part));
      this.#loads.set(part, load);
    }
    return load;
  }

  /** Pauses between batches, so that a keystroke need not wait for the whole index. */
  async #addInBatches(foods: readonly Food[]): Promise<void> {
    for (let start = 0; start < foods.length; start += FOODS_A_BATCH) {
      if (start > 0) await new Promise((resolve) => setTimeout(resolve));
      this.#catalogue.add(foods.slice(start, start + FOODS_A_BATCH));
    }
  }
}
