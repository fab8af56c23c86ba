import type { FoodLocale } from "../food";
import type { Label } from "./label";
import type { Fit, Readings } from "./vocabulary";
import { isHan } from "./words";

export interface Query {
  /** As typed, in lower case, with its accents. */
  readonly text: string;
  readonly locale: FoodLocale;
  readonly words: readonly string[];
  /** What each of `words` may stand for. */
  readonly readings: readonly Readings[];
}

export interface Match {
  readonly points: number;
  /** Every typed word is a whole word of the name, rightly spelt. */
  readonly wholeWords: boolean;
  /** The query names what the food is, not what it is made or served with. */
  readonly namesHead: boolean;
}

/** Only their sizes relative to each other matter; the search tests hold them in balance. */
const POINTS = {
  shareOfName: 30,
  wholeName: 25,
  sameAccents: 10,
  head: 16,
  firstWord: 3,
  plural: -1,
  start: -6,
  untypedShare: -8,
  typo: -22,
  edit: -14,
  synonym: -3,
  partOfSynonym: -8,
  wordFromOtherName: -8,
  scatteredCharacters: -15,
  english: -22,
  otherLanguage: -38,
  withinQuery: -85,
  shareOfQuery: 60,
  headOfQuery: 16,
  wrongCharacter: -100,
} as const;

const SHORTEST_WITH_WRONG_CHARACTER = 3;

/** The best fit between a query and any of a food's names; none if a typed word is in no name. */
export function bestMatch(query: Query, labels: readonly Label[]): Match | undefined {
  let best: Match | undefined;
  for (const label of labels) {
    const match = matchLabel(query, label, labels);
    if (match && (!best || match.points > best.points)) best = match;
  }
  return best;
}

/** For a query that says more than any name does: "big ripe banana", "一碗米饭". */
export function matchWithinQuery(query: Query, labels: readonly Label[]): Match | undefined {
  const typed = query.words.join(" ");
  const isTyped = (word: string) => query.readings.some((each) => isWhole(each.get(word)));
  const points = labels
    .filter(({ words }) => words.length > 0 && words.every(isTyped))
    .filter(({ words }) => !words.some(isHan) || typed.includes(words.join(" ")))
    .map((label) => {
      const headReadings = query.readings.at(
        label.locale === "fr" || label.locale === "es" ? 0 : -1,
      );
      return (
        POINTS.withinQuery +
        (POINTS.shareOfQuery * label.words.length) / query.words.length +
        (headReadings?.has(label.head) ? POINTS.headOfQuery : 0) +
        labelPoints(label, query.locale)
      );
    });
  if (points.length === 0) return undefined;
  return { points: Math.max(...points), wholeWords: false, namesHead: false };
}

/** A pinyin keyboard's slip is a character that sounds alike: 宫爆鸡丁 for 宫保鸡丁. */
export function matchWrongCharacter(query: Query, labels: readonly Label[]): Match | undefined {
  const typed = query.words;
  if (typed.length < SHORTEST_WITH_WRONG_CHARACTER || !typed.every(isHan)) return undefined;
  const fits = labels.some(
    ({ words }) =>
      words.length === typed.length && words.filter((word, at) => word !== typed[at]).length === 1,
  );
  if (!fits) return undefined;
  const points = POINTS.wrongCharacter + POINTS.shareOfQuery * (1 - 1 / typed.length);
  return { points, wholeWords: false, namesHead: false };
}

function matchLabel(query: Query, label: Label, all: readonly Label[]): Match | undefined {
  const matched = new Set<number>();
  let points = labelPoints(label, query.locale);
  let wholeWords = true;
  let wordsTyped = 0;

  for (const [at, readings] of query.readings.entries()) {
    const found = closestWord(readings, label.words, matched);
    if (found) {
      matched.add(found.position);
      points += fitPoints(found.fit);
      wordsTyped += found.fit.kind === "start" ? found.fit.share : 1;
      wholeWords &&= isWhole(found.fit);
    } else if (!isHan(query.words[at] ?? "") && inOtherName(readings, label, all)) {
      points += POINTS.wordFromOtherName;
    } else {
      return undefined;
    }
  }
  if (matched.size === 0) return undefined;

  const namesHead = [...matched].some((position) => label.words[position] === label.head);
  const sameLength = matched.size === query.words.length && matched.size === label.words.length;
  points += (POINTS.shareOfName * wordsTyped) / label.words.length;
  if (wholeWords && sameLength) points += POINTS.wholeName;
  if (label.isSynonym && !sameLength) points += POINTS.partOfSynonym;
  if (label.text.toLowerCase() === query.text) points += POINTS.sameAccents;
  if (namesHead) points += POINTS.head;
  if (matched.has(0)) points += POINTS.firstWord;
  // Order makes the word in Chinese: 牛奶 is milk, 奶牛 a cow.
  if (query.words.some(isHan) && !label.words.join("").includes(query.words.join(""))) {
    points += POINTS.scatteredCharacters;
  }
  return { points, wholeWords, namesHead };
}

function closestWord(readings: Readings, words: readonly string[], taken: ReadonlySet<number>) {
  let closest: { position: number; fit: Fit } | undefined;
  for (const [position, word] of words.entries()) {
    const fit = readings.get(word);
    if (!fit || taken.has(position)) continue;
    if (!closest || fitPoints(fit) > fitPoints(closest.fit)) closest = { position, fit };
  }
  return closest;
}

/** Lets "grilled chicken breast" find a "Chicken breast" also known as "grilled chicken". */
function inOtherName(readings: Readings, label: Label, all: readonly Label[]): boolean {
  return all.some(
    (other) =>
      other !== label &&
      other.locale === label.locale &&
      other.words.some((word) => isWhole(readings.get(word)) && !label.words.includes(word)),
  );
}

function isWhole(fit: Fit | undefined): boolean {
  return fit?.kind === "same" || fit?.kind === "plural";
}

function fitPoints(fit: Fit): number {
  switch (fit.kind) {
    case "same":
      return 0;
    case "plural":
      return POINTS.plural;
    case "start":
      return POINTS.start + POINTS.untypedShare * (1 - fit.share);
    case "typo":
      return POINTS.typo + POINTS.edit * fit.edits;
  }
}

/** Any language finds a food, but the user's wins: "raisin" is a grape in French. */
function labelPoints(label: Label, locale: FoodLocale): number {
  const synonym = label.isSynonym ? POINTS.synonym : 0;
  if (label.locale === locale) return synonym;
  return synonym + (label.locale === "en" ? POINTS.english : POINTS.otherLanguage);
}
