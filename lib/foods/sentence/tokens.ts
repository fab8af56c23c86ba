import { fold } from "../search/words";

export interface Token {
  /** Folded: lower case, with no accents. Every mark that ends a clause is ",". */
  readonly word: string;
  readonly start: number;
  readonly end: number;
  /** The value of a number written in figures. */
  readonly figure?: number;
}

const CLOCK = String.raw`\ba las \d\d?(?::\d\d)?|\b\d\d?(?:(?::\d\d)?\s?[ap]m\b|:\d\d\b|h(?:\d\d)?\b|点半?)`;
/** A plain space groups digits only before "000": "2 150 g steaks" are two steaks. */
const FIGURE = String.raw`\d+[/⁄]\d+|[¼-¾⅐-⅞]|\d+(?:[.,]\d+|[\u00a0\u202f]\d{3}(?!\d)| 000(?!\d))*|(?<![\p{L}\d])\.\d+`;
const TOKEN = new RegExp(
  [
    `(?<clock>${CLOCK})`,
    String.raw`(?<code>\d+(?:[.,]\d+)?(?:\s?%|e\d+))`,
    // A dash that opens one of several lines is a bullet.
    String.raw`(?<minus>(?<=^(?!.*\n)|[^\d\s] +)[-−])?(?<figure>${FIGURE})`,
    String.raw`(?<word>\bw/o?|\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{M}])+)`,
    String.raw`(?<range>(?<=\d ?)[-–](?= ?\d))`,
    String.raw`(?<mark>[,;.!?\n、，。；！？•/+&×*~])`,
  ].join("|"),
  "giu",
);

const MARKS: Record<string, string> = { "+": "&", "&": "&", "×": "x", "*": "x", "~": "~" };
const ABBREVIATIONS = /^(c|s|cs|cc|oz|fl|lbs?|tbsp?|tsp|gr|cdas?|cdtas?|cuil|approx|env|aprox)$/;
const LARGE_UNIT = /^\s*(kg|kilo|l\b|lit|lb|pound|公斤|千克|升)/i;

/** Words, numbers and marks, each with its place in the text. A Chinese character is a word. */
export function tokensOf(typed: string): Token[] {
  const text = typed.replace(/[０-９．／％]/g, (wide) => wide.normalize("NFKC"));
  const tokens: Token[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const { code, minus, figure, word, range, mark } = match.groups ?? {};
    const place = { start: match.index, end: match.index + match[0].length };
    if (figure) {
      const value = figureOf(figure, text.slice(place.end));
      tokens.push({ ...place, word: figure, figure: minus ? -value : value });
    } else if (mark) {
      if (mark === "." && ABBREVIATIONS.test(tokens.at(-1)?.word ?? "")) continue;
      tokens.push({ ...place, word: MARKS[mark] ?? "," });
    } else if (range) {
      tokens.push({ ...place, word: "~" });
    } else if (word ?? code) {
      tokens.push({ ...place, word: fold(match[0]).replace(/\s/g, "") });
    }
  }
  return tokens;
}

function figureOf(figure: string, following: string): number {
  const plain = figure.normalize("NFKC").replace(/\s/g, "");
  const [above, below] = plain.split(/[/⁄]/);
  if (below) return Number(above) / Number(below);
  // Whatever the language, nobody eats 1,500 kilos or weighs out 1.500 grams.
  const grouped = /^[1-9]\d{0,2}([.,]\d{3})+$/.test(plain) && !LARGE_UNIT.test(following);
  return Number(grouped ? plain.replace(/[.,]/g, "") : plain.replace(",", "."));
}
