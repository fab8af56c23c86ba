/** Short words are one slip from too many others ("soap", "stone"), so they get less leeway. */
const SHORTEST = { swapped: 4, letterMissing: 5, wrongVowel: 6, anySlip: 7 };

/** Corrects the slips that fingers and ears make, and no others. */
export class Spelling {
  readonly #byInitial = new Map<string, string[]>();

  constructor(words: Iterable<string>) {
    for (const word of words) {
      const alike = this.#byInitial.get(word.charAt(0)) ?? [];
      this.#byInitial.set(word.charAt(0), alike);
      alike.push(word);
    }
  }

  /** People seldom get a first letter wrong, and allowing it would turn money into honey. */
  corrections(typed: string): string[] {
    if (typed.length < SHORTEST.swapped) return [];
    const forms = [typed, typed.replace(/s$/, "")].filter(
      (form) => form.length >= SHORTEST.swapped,
    );
    const alike = this.#byInitial.get(typed.charAt(0)) ?? [];
    return alike.filter((word) => forms.some((form) => isSlip(form, word)));
  }
}

function isSlip(typed: string, word: string): boolean {
  if (Math.abs(typed.length - word.length) > 2 || typed === word) return false;
  if (undoubled(typed) === undoubled(word)) return word.length > SHORTEST.swapped;
  let at = 0;
  while (typed[at] === word[at]) at++;
  const restMatches = (skipTyped: number, skipWord: number) =>
    typed.slice(at + skipTyped) === word.slice(at + skipWord);

  if (typed[at] === word[at + 1] && typed[at + 1] === word[at] && restMatches(2, 2)) return true;
  if (restMatches(0, 1)) return typed.length >= SHORTEST.letterMissing && at < typed.length;
  if (typed.length >= SHORTEST.anySlip) return restMatches(1, 0) || restMatches(1, 1);
  // The first vowel is the stressed one, which people get right: "better" is not butter.
  const vowels = /^[aeiouy]{2}$/.test(typed.charAt(at) + word.charAt(at));
  return typed.length >= SHORTEST.wrongVowel && at > 2 && vowels && restMatches(1, 1);
}

function undoubled(word: string): string {
  return word.replace(/(.)\1+/g, "$1");
}
