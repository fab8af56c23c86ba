/** Words that say nothing of which food is meant. Not "the": unaccented, that is French for tea. */
const FILLER = new Set(
  [
    "a an and of with in on s homemade organic",
    "au aux avec d de des du en et l la le les un une maison bio",
    "al con del el las los una y casero casera",
    "的",
  ].flatMap((language) => language.split(" ")),
);

const HAN = /\p{Script=Han}/u;
const WORD = /\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{N}])+/gu;

export function isHan(word: string): boolean {
  return HAN.test(word);
}

/** Lower case, with no accents, ligatures or full-width forms. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replaceAll("œ", "oe")
    .replaceAll("æ", "ae");
}

/**
 * The folded words that tell foods apart. Chinese has no spaces, so each character is a word.
 * Text made of filler alone keeps it, since "la" may be the start of "lasagna".
 */
export function wordsOf(text: string): string[] {
  const words = fold(text).match(WORD) ?? [];
  const telling = words.filter((word) => !FILLER.has(word));
  return telling.length > 0 ? telling : words;
}

/**
 * One key for a word's singular and plural in English, French and Spanish: berry and berries,
 * loaf and loaves, chou and choux, nuez and nueces. It need not be a word itself.
 */
export function stem(word: string): string {
  if (word.length < 3) return word;
  const singular = word.length > 3 ? word.replace(/(?<=[^s])s$|(?<=u)x$/, "") : word;
  const bare = singular.length > 3 ? singular.replace(/e$/, "") : singular;
  return bare.replace(/y$/, "i").replace(/z$/, "c").replace(/v$/, "f");
}
