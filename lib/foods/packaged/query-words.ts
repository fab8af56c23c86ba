import { isHan, wordsOf } from "../search/words";

/** Shorter queries match too much to be worth a download. */
const SHORTEST_QUERY = 3;
const LONGEST_QUERY = 200;
const MOST_WORDS = 8;

/** The words to look for; none if the query is too short. All the names are in English. */
export function queryWords(query: string): string[] {
  const words = [...new Set(wordsOf(query.slice(0, LONGEST_QUERY)))].slice(0, MOST_WORDS);
  return words.join("").length < SHORTEST_QUERY || words.some(isHan) ? [] : words;
}
