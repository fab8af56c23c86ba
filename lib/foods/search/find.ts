import type { Food } from "../food";
import type { Label } from "./label";
import { bestMatch, type Match, matchWithinQuery, matchWrongCharacter, type Query } from "./match";
import type { Vocabulary } from "./vocabulary";
import { isHan } from "./words";

export interface Entry {
  readonly food: Food;
  readonly labels: readonly Label[];
  readonly source: "own" | "everyday" | "usda";
}

/** Takes the words as typed, and guesses only when that finds no plain food. */
export function find(
  vocabulary: Vocabulary<Entry>,
  typed: Omit<Query, "readings">,
  isCandidate: (entry: Entry) => boolean,
): Map<Entry, Match> {
  const matches = new Map<Entry, Match>();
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
  const matchEveryWord = (query: Query) => {
    const [fewest] = query.readings
      .map((readings) => vocabulary.namedBy(readings))
      .sort((a, b) => a.size - b.size);
    for (const entry of fewest ?? []) {
      if (isCandidate(entry)) keep(entry, bestMatch(query, entry.labels));
    }
  };

  const literal = read(typed.words, false);
  matchEveryWord(literal);
  if (typed.words.length === 2 && !typed.words.some(isHan)) {
    matchEveryWord(read([typed.words.join("")], false));
  }
  const found = [...matches];
  if (found.some(([entry, match]) => entry.source !== "usda" && match.points > 0)) return matches;

  // Whole words of any food's name are no typos: "cheerios" does not mean cherries.
  if (!found.some(([, match]) => match.wholeWords)) matchEveryWord(read(typed.words, true));
  for (const entry of new Set(literal.readings.flatMap((each) => [...vocabulary.namedBy(each)]))) {
    if (entry.source === "usda") continue;
    keep(entry, matchWithinQuery(literal, entry.labels));
    keep(entry, matchWrongCharacter(literal, entry.labels));
  }
  return matches;
}
