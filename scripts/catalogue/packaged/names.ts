import { wordsOf } from "../../../lib/foods/search/words";

const SMALL_WORDS = new Set("a and de for in n of on or the to with".split(" "));
const CAPITALS = new Set("bbq blt ipa usa usda dha pb uht gmo xl ii".split(" "));
const LONGEST = 100;

/** "ROMPOPE FROZEN MILK BAR, ROMPOPE" becomes "Rompope Frozen Milk Bar". */
export function productName(raw: string): string {
  const parts = raw
    .replace(/&amp;/gi, "&")
    .replace(/[®™©\uFFFD\p{Cc}]/gu, " ")
    .replace(/\s+/g, " ")
    .split(/ ?,(?!\d) ?/)
    .map((part) => part.replace(/^\.(?=\d)/, "0."))
    .map((part) => part.replace(/^[^\p{L}\p{N}("'#]+|[ .;:-]+$/gu, ""));
  // USDA appends the flavour, which the name has usually said already.
  const said = new Set<string>();
  const telling = parts.filter((part) => {
    const before = said.size;
    for (const word of wordsOf(part)) said.add(word);
    return said.size > before;
  });
  const name = telling.join(", ");
  const cased = /\p{Ll}/u.test(name) ? name : titleCase(name);
  return cased.length > LONGEST ? `${cased.slice(0, LONGEST).replace(/[ ,]+\S*$/, "")}…` : cased;
}

function titleCase(name: string): string {
  return name.toLowerCase().replace(/(?<![\p{L}\p{N}]'?)\p{L}+/gu, (word, at: number) => {
    if (CAPITALS.has(word)) return word.toUpperCase();
    return at > 0 && SMALL_WORDS.has(word) ? word : word.charAt(0).toUpperCase() + word.slice(1);
  });
}

/** The household measure in plain words, or nothing if it is not a count of something. */
export function servingWords(raw: string): string {
  const words = raw
    .toLowerCase()
    .replace(/\s*[|(].*/, "")
    .replace(/\bonz\b/, "oz")
    .replace(/\boza\b/, "fl oz")
    .replace(/\bmlt\b/, "ml")
    .replace(/\s+/g, " ")
    .trim();
  const isCount = /^(about )?[\d./ ]+[a-z][a-z ."-]*$/.test(words) && !/\d ?(g|grm)\b/.test(words);
  // "11/3 cup" is one and a third with its space lost.
  return isCount && words.length <= 24
    ? words.replace(/\b([1-9])(1\/[234]|2\/3|3\/4)\b/, "$1 $2")
    : "";
}
