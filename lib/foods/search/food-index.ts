import { type Food, type FoodLocale, foodLocale, isEveryday } from "../food";
import { type Entry, find } from "./find";
import { labelsOf, runTogether } from "./label";
import type { Match } from "./match";
import { Vocabulary } from "./vocabulary";
import { wordsOf } from "./words";

export interface SearchOptions {
  readonly locale: string;
  /** 30 unless given. */
  readonly limit?: number;
  /** Foods that the user made. They are searched too, and come first. */
  readonly own?: readonly Food[];
  /** Ids of foods that the user logs, the most used first. They come before their like. */
  readonly familiar?: readonly string[];
}

/** No food's name is longer, and the rest of a pasted page would only slow the search. */
export const LONGEST_QUERY = 200;
const DEFAULT_LIMIT = 30;
/** A letter or two begin thousands of USDA's names, too many to rank and none worth showing yet. */
const SHORTEST_FOR_USDA = 3;

const POINTS = {
  own: 250,
  ownLoosely: 15,
  familiar: 80,
  familiarLoosely: 12,
  mostFamiliar: 10,
  everyday: 75,
  staple: 7,
  /** After milk come other dairy foods, before rice milk or milk bread. */
  groupOfBest: 5,
  /** Baby food, formula and regional survey foods, which few are looking for. */
  otherGroup: -12,
} as const;

/** Finds foods by name, forgiving typos, accents, plurals, word order and unfinished words. */
export class FoodIndex {
  readonly #vocabulary = new Vocabulary<Entry>();
  readonly #everydayNames = new Set<string>();

  /** Add the everyday foods first: a USDA food of the same name would only be a puzzling twin. */
  add(foods: readonly Food[]): void {
    for (const food of foods) {
      const labels = labelsOf(food);
      const name = food.names.en.toLowerCase();
      if (isEveryday(food)) {
        this.#everydayNames.add(name);
        const spellings = [...labels, ...runTogether(labels)];
        enter(this.#vocabulary, { food, labels: spellings, source: "everyday" });
      } else if (!this.#everydayNames.has(name)) {
        enter(this.#vocabulary, { food, labels, source: "usda" });
      }
    }
  }

  search(typed: string, options: SearchOptions): Food[] {
    const text = typed.trim().slice(0, LONGEST_QUERY).toLowerCase().normalize("NFC");
    const words = wordsOf(text);
    if (words.length === 0) return [];
    const locale = foodLocale(options.locale);
    const familiarity = new Map(options.familiar?.map((id, rank) => [id, 1 / (rank + 1)]));
    const isCandidate = ({ food, source }: Entry) =>
      source !== "usda" || text.length >= SHORTEST_FOR_USDA || familiarity.has(food.id);
    const hits = [ownVocabulary(options.own ?? [], locale), this.#vocabulary]
      .flatMap((vocabulary) => [...find(vocabulary, { text, words, locale }, isCandidate)])
      .map(([entry, match]) => ({
        food: entry.food,
        points: match.points + foodPoints(entry, match, familiarity.get(entry.food.id)),
      }));
    const byPoints = (a: { points: number }, b: { points: number }) => b.points - a.points;
    const bestGroup = hits.sort(byPoints)[0]?.food.group;
    for (const hit of hits) if (hit.food.group === bestGroup) hit.points += POINTS.groupOfBest;
    return hits
      .sort(byPoints)
      .slice(0, options.limit ?? DEFAULT_LIMIT)
      .map(({ food }) => food);
  }
}

function enter(vocabulary: Vocabulary<Entry>, entry: Entry): void {
  for (const label of entry.labels) {
    for (const word of label.words) vocabulary.add(word, entry);
  }
}

/** Built anew for each search: a person has few foods, and may have just edited one. */
function ownVocabulary(foods: readonly Food[], locale: FoodLocale): Vocabulary<Entry> {
  const vocabulary = new Vocabulary<Entry>();
  for (const food of foods) {
    // Whichever field holds it, a name that the user wrote is in the user's language.
    const labels = labelsOf(food).map((label) => ({ ...label, locale }));
    enter(vocabulary, { food, labels, source: "own" });
  }
  return vocabulary;
}

function foodPoints({ food, source }: Entry, match: Match, familiarity?: number): number {
  let points = source === "usda" ? 0 : POINTS.everyday;
  if (food.staple) points += POINTS.staple;
  if (source === "usda" && food.group === "other") points += POINTS.otherGroup;
  // A loose match gets only a nudge: "egg" must not put one's own eggplant bake before eggs.
  if (source === "own") points += match.wholeWords ? POINTS.own : POINTS.ownLoosely;
  if (familiarity !== undefined) {
    const squarely = match.wholeWords && match.namesHead;
    points += squarely ? POINTS.familiar : POINTS.familiarLoosely;
    points += POINTS.mostFamiliar * familiarity;
    if (squarely && source === "usda") points += POINTS.everyday;
  }
  return points;
}
