import type { Food, FoodGroup } from "../food";
import { fold, isHan } from "../search/words";
import { type Name, type NameIndex, tellingWords } from "./name-index";
import { type Passage, quote } from "./passage";
import type { Spelling } from "./spelling";

export interface Larder {
  readonly own: NameIndex;
  readonly catalogue: NameIndex;
  readonly spelling: Spelling;
}

export interface Named {
  readonly food: Food;
  readonly next: number;
  /** How far-fetched this reading is. A second food in the sentence costs 10. */
  readonly cost: number;
  /** The words are not quite this food's name. */
  readonly guessed: boolean;
}

const LONGEST_NAME = 12;
const SHORTEST_FOREIGN_SLIP = 6;
const COST = {
  own: -3,
  name: 0,
  synonym: 0.2,
  usda: 3,
  shortened: 5,
  staple: -0.1,
  otherSpelling: 0.5,
  otherAccents: 0.3,
  otherLanguage: 2,
  otherOrder: 3,
  typo: 6,
  flavoured: 7,
} as const;

/** A food of these kinds stays one food when another names its flavour: "pear tart". */
const FLAVOURED_GROUPS: FoodGroup[] = [
  "desserts",
  "soups",
  "salads",
  "sandwiches",
  "dishes",
  "snacks",
];
const FLAVOURED_IDS = /yogurt|juice|smoothie|shake|tea$|latte|jam|omelette|quiche|oatmeal|congee/;
const FLAVOUR_GROUPS: FoodGroup[] = [
  "fruit",
  "vegetables",
  "legumes",
  "nuts",
  "meat",
  "seafood",
  "eggs",
];
const FLAVOUR_IDS = /chocolate$|^(cheddar|coffee|honey|cinnamon)$/;

/** For each position, the foods whose name may start there. */
export function namesIn(passage: Passage, larder: Larder): Named[][] {
  const { tokens, language } = passage;
  const corrections = tokens.map(({ word }) => {
    // "Soap" is a slip for "sopa" only if the user speaks Spanish.
    if (passage.foreign && word.length < SHORTEST_FOREIGN_SLIP) return [];
    const known = [language, larder.catalogue, larder.own].some(({ words }) => words.has(word));
    return known ? [] : larder.spelling.corrections(word);
  });
  const plain = tokens.map((_, at) => {
    const ends = tokens.slice(at, at + LONGEST_NAME).map((_, offset) => at + offset + 1);
    return ends.flatMap((next) => bestName(passage, larder, corrections, at, next) ?? []);
  });
  return plain.map((names, at) => [...names, ...flavoured(passage, plain, at)]);
}

function bestName(
  passage: Passage,
  { own, catalogue }: Larder,
  corrections: readonly string[][],
  at: number,
  next: number,
): Named | undefined {
  const typed = passage.tokens.slice(at, next).map((token) => token.word);
  const words = tellingWords(typed);
  // A name neither starts nor ends on a particle: the "a" of "a pear" is its amount.
  const edges = [typed.slice(0, 1), typed.slice(-1)];
  if (edges.some((edge) => tellingWords(edge).length === 0 && edge[0] !== "s")) return undefined;

  let best: Named | undefined;
  function consider(names: Name[], spelt: readonly string[], extra: number) {
    for (const name of names) {
      const fit = fitOf(name, spelt, passage, quote(passage, at, next));
      if (fit === undefined) continue;
      const cost = fit + extra;
      const guessed = extra >= COST.typo || name.kind === "shortened";
      if (!best || cost < best.cost) best = { food: name.food, next, cost, guessed };
    }
  }

  consider(own.named(words), words, COST.own);
  consider(catalogue.named(words), words, 0);
  if (typed.length === 2 && !typed.some(isHan)) {
    const joined = [typed.join("")];
    consider(catalogue.named(joined), joined, COST.otherOrder);
  }
  if (typed.length === words.length)
    consider(catalogue.namedInAnyOrder(words), words, COST.otherOrder);
  if (best) return best;

  // A name seldom has two slips in different words, and trying every pair would be slow.
  for (const offset of typed.keys()) {
    for (const correction of corrections[at + offset] ?? []) {
      const spelt = tellingWords(typed.with(offset, correction));
      consider(catalogue.named(spelt), spelt, COST.typo);
    }
  }
  return best;
}

function fitOf(name: Name, words: readonly string[], { language }: Passage, typed: string) {
  const foreign = name.locale !== language.code && name.locale !== "zh";
  // Dishes travel under their own names, but English "pain" and "pan" are not bread.
  if (foreign && name.locale !== "en" && name.words.length < 2) return undefined;
  // Stems are shared by more than plurals: "code" is not cod.
  const unlike = words.filter((word) => !name.words.includes(word));
  const plural = [...unlike, ...name.words.filter((word) => !words.includes(word))].some((word) =>
    /[sx]$/.test(word),
  );
  if (!plural && unlike.some((word) => word.length < 6)) return undefined;
  return (
    COST[name.kind] +
    (name.kind === "shortened" ? name.text.length / 1000 : 0) +
    (name.food.staple ? COST.staple : 0) +
    (foreign ? COST.otherLanguage : 0) +
    (fold(name.text) === fold(typed) ? 0 : COST.otherSpelling) +
    (name.text.toLowerCase() === typed.toLowerCase() ? 0 : COST.otherAccents)
  );
}

/** The flavour comes first in English and Chinese, and last in French and Spanish. */
function flavoured({ tokens, language }: Passage, names: readonly Named[][], at: number): Named[] {
  const flavourFirst = language.code === "en" || isHan(tokens[at]?.word ?? "");
  return (names[at] ?? []).flatMap((first) => {
    // "Eggs pizza" is a list.
    if (flavourFirst && /s$/.test(tokens[first.next - 1]?.word ?? "")) return [];
    let from = first.next;
    // "A turkey and cheese sandwich" is one sandwich.
    if (first.food.group === "meat" && ["and", "&"].includes(tokens[from]?.word ?? "")) {
      return (names[from + 1] ?? [])
        .filter(({ food, next }) => food.group === "sandwiches" && next > from + 2)
        .map((sandwich) => ({
          ...sandwich,
          cost: first.cost + sandwich.cost + COST.flavoured,
          guessed: true,
        }));
    }
    while (!flavourFirst && tokens[from] && tellingWords([tokens[from]?.word ?? ""]).length === 0)
      from++;
    return (names[from] ?? []).flatMap((second) => {
      const [flavour, food] = flavourFirst ? [first.food, second.food] : [second.food, first.food];
      const fits =
        (FLAVOUR_GROUPS.includes(flavour.group) || FLAVOUR_IDS.test(flavour.id)) &&
        (FLAVOURED_GROUPS.includes(food.group) || FLAVOURED_IDS.test(food.id));
      const cost = first.cost + second.cost + COST.flavoured;
      return fits ? { food, next: second.next, cost, guessed: true } : [];
    });
  });
}
