import { isHan, wordsOf } from "../search/words";

/** Shorter queries match too much to be worth a download. */
const SHORTEST_QUERY = 3;
const LONGEST_QUERY = 200;
const MOST_WORDS = 8;

/** The words to look for; none if the query is too short. All the names are in English. */
export function queryWords(query: string): string[] {
  const words = [...new Set(wordsOf(query.slice(0, LONGEST_QUERY)))].slice(0, MOST_WORDS);
  // A lone last letter is a word just begun.
  const telling = words.filter((word, at) => at < words.length - 1 || !/^\p{L}$/u.test(word));
  return telling.join("").length < SHORTEST_QUERY || words.some(isHan) ? [] : telling;
}
