import { type Food, type FoodLocale, foodLocale, isEveryday } from "../food";
import { type Label, labelsOf, runTogether } from "./label";
import { bestMatch, type Match, matchWithinQuery, type Query } from "./match";
import { Vocabulary } from "./vocabulary";
import { isHan, wordsOf } from "./words";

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

const POINTS = {
  own: 200,
  ownLoosely: 15,
  familiar: 60,
  familiarLoosely: 12,
  mostFamiliar: 10,
  everyday: 62,
  staple: 7,
  /** Baby food, formula and regional survey foods, which few are looking for. */
  otherGroup: -12,
} as const;

interface Entry {
  readonly food: Food;
  readonly labels: readonly Label[];
  readonly source: "own" | "everyday" | "usda";
}

type Matches = Map<Entry, Match>;

/** Finds foods by name, forgiving typos, accents, plurals, word order and unfinished words. */
export class FoodIndex {
  readonly #vocabulary = new Vocabulary<Entry>();

  add(foods: readonly Food[]): void {
    for (const food of foods) {
      const labels = labelsOf(food);
      enter(
        this.#vocabulary,
        isEveryday(food)
          ? { food, labels: [...labels, ...runTogether(labels)], source: "everyday" }
          : { food, labels, source: "usda" },
      );
    }
  }

  search(typed: string, options: SearchOptions): Food[] {
    const text = typed.trim().slice(0, LONGEST_QUERY).toLowerCase().normalize("NFC");
    const words = wordsOf(text);
    if (words.length === 0) return [];
    const locale = foodLocale(options.locale);
    const matches = [ownVocabulary(options.own ?? [], locale), this.#vocabulary].flatMap(
      (vocabulary) => [...find(vocabulary, { text, words, locale })],
    );
    const familiarity = new Map(options.familiar?.map((id, rank) => [id, 1 / (rank + 1)]));
    return matches
      .map(([entry, match]) => ({
        food: entry.food,
        points: match.points + foodPoints(entry, match, familiarity.get(entry.food.id)),
      }))
      .sort((a, b) => b.points - a.points)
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

/** Takes the words as typed, and guesses only when that finds no plain food. */
function find(vocabulary: Vocabulary<Entry>, typed: Omit<Query, "readings">): Matches {
  const matches: Matches = new Map();
  const read = (words: readonly string[], typos: boolean): Query => ({
    ...typed,
    words,
    readings: words.map((word) => vocabulary.read(word, { typos })),
  });
  const keep = (entry: Entry, match: Match | undefined) => {
    if (match && match.points > (matches.get(entry)?.points ?? -Infinity)) {
      matches.set(entry, match);
    }
  };
  const matchAll = (query: Query) => {
    const [fewest] = query.readings
      .map((readings) => vocabulary.namedBy(readings))
      .sort((a, b) => a.size - b.size);
    for (const entry of fewest ?? []) keep(entry, bestMatch(query, entry.labels));
  };

  const literal = read(typed.words, false);
  matchAll(literal);
  if (typed.words.length === 2 && !typed.words.some(isHan)) {
    matchAll(read([typed.words.join("")], false));
  }
  if ([...matches].some(([entry, match]) => entry.source !== "usda" && match.points > 0)) {
    return matches;
  }

  matchAll(read(typed.words, true));
  for (const entry of new Set(literal.readings.flatMap((each) => [...vocabulary.namedBy(each)]))) {
    if (entry.source !== "usda") keep(entry, matchWithinQuery(literal, entry.labels));
  }
  return matches;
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
