import { isHan } from "../search/words";
import { after, type Passage } from "./passage";
import type { Read } from "./phrases";

const DOZEN = 12;
/** In words. "One thousand two hundred and twenty five" fits, and an endless number is cut off. */
const LONGEST = 8;

/** Every number that may start at `at`: "two hundred" gives both 2 and 200. */
export function numbersAt(passage: Passage, at: number): Read<number>[] {
  const wholes = wholesAt(passage, at);
  const fractions = fractionsAt(passage, at);
  return [
    ...wholes,
    ...fractions,
    ...wholes.flatMap((whole) => [...withFraction(passage, whole), ...midpoints(passage, whole)]),
    ...fractions.flatMap((fraction) => ofMultiplier(passage, fraction)),
  ];
}

/** "and a half", "et demie", "y medio", "半". */
export function addedFractionsAt(passage: Passage, at: number): Read<number>[] {
  const word = passage.tokens[at]?.word ?? "";
  if (isHan(word)) return passage.language.fractions.at(passage.tokens, at);
  if (word === ",") return [];
  return after(passage, at, "and").flatMap((next) => fractionsAt(passage, next));
}

/** "A" and "un" count one, but also follow a fraction: "half a", "la moitié d'un". */
export function afterArticle(passage: Passage, at: number): number[] {
  const ones = passage.language.numbers.at(passage.tokens, at);
  return ones.filter(({ meaning }) => meaning === 1).map(({ next }) => next);
}

function digitsAt({ tokens, language }: Passage, at: number): Read<number>[] {
  const figure = tokens[at]?.figure;
  return figure === undefined
    ? language.numbers.at(tokens, at)
    : [{ meaning: figure, next: at + 1 }];
}

function wholesAt(passage: Passage, start: number): Read<number>[] {
  const { tokens, language } = passage;
  const found: Read<number>[] = [];

  /** `room` is what the next word must stay under: "twenty five" is a number, "five twenty" not. */
  function extend(at: number, total: number, pending: number, room: number, scale: number) {
    if (at - start >= LONGEST) return;
    for (const { meaning, next } of language.multipliers.at(tokens, at)) {
      if (meaning === scale || (meaning > scale && total >= meaning)) continue;
      const sum =
        meaning > scale ? (total + pending || 1) * meaning : total + (pending || 1) * meaning;
      found.push({ meaning: sum, next });
      extend(next, sum, 0, meaning === DOZEN ? 0 : meaning, meaning);
    }
    const joined = at > start && tokens[at]?.word !== "," ? after(passage, at, "and") : [];
    for (const from of [at, ...joined]) {
      if (from > start && (tokens[from]?.figure !== undefined || isArticle(from))) continue;
      for (const { meaning, next } of digitsAt(passage, from)) {
        if (meaning >= room) continue;
        // 二百五 is 250; 205 is 二百零五.
        const clipped = scale >= 100 && ["百", "千"].includes(tokens[from - 1]?.word ?? "");
        found.push({ meaning: total + pending + meaning * (clipped ? scale / 10 : 1), next });
        extend(next, total, pending + meaning, roomAfter(meaning, from), scale);
      }
    }
  }
  const isArticle = (at: number) => ["a", "an"].includes(tokens[at]?.word ?? "");
  function roomAfter(value: number, at: number): number {
    if (tokens[at]?.figure !== undefined) return 0;
    if (value === 0) return at > start ? 10 : 0;
    if (value >= 100) return 100;
    if (language.code === "fr" && (value === 60 || value === 80)) return 20;
    return value >= 20 && value % 10 === 0 ? 10 : 0;
  }

  extend(start, 0, 0, Number.POSITIVE_INFINITY, 0);
  // Figures that make no number, such as 1/0, still stand where an amount was meant.
  const figure = tokens[start]?.figure;
  if (figure !== undefined && !Number.isFinite(figure))
    found.push({ meaning: figure, next: start + 1 });
  return found;
}

/** "½", "half", "three quarters", "三分之一". */
function fractionsAt(passage: Passage, at: number): Read<number>[] {
  const { tokens, language } = passage;
  const found = language.fractions.at(tokens, at);
  for (const { meaning: first, next } of digitsAt(passage, at)) {
    if (first > 0 && first < 1) found.push({ meaning: first, next });
    for (const part of language.fractions.at(tokens, next)) {
      found.push({ meaning: first * part.meaning, next: part.next });
    }
    if (tokens[next]?.word !== "分" || tokens[next + 1]?.word !== "之") continue;
    for (const above of digitsAt(passage, next + 2)) {
      found.push({ meaning: above.meaning / first, next: above.next });
    }
  }
  return found;
}

/** "1 1/2", "one and a half", "one point five". */
function withFraction(passage: Passage, { meaning: whole, next }: Read<number>): Read<number>[] {
  if (!Number.isInteger(whole)) return [];
  const { figure = 0, word = "" } = passage.tokens[next] ?? {};
  const parts = [
    ...(figure > 0 && figure < 1 && !/[.,]/.test(word)
      ? [{ meaning: figure, next: next + 1 }]
      : []),
    // 一半 is a half, not one and a half.
    ...(isHan(word) ? [] : addedFractionsAt(passage, next)),
    ...after(passage, next, "point")
      .flatMap((at) => wholesAt(passage, at))
      .map((decimals) => ({ ...decimals, meaning: Number(`0.${decimals.meaning}`) })),
  ];
  return parts.map((part) => ({ ...part, meaning: whole + part.meaning }));
}

/** "2-3", "two or three" and "两三" count as the middle of their range. */
function midpoints(passage: Passage, { meaning: low, next }: Read<number>): Read<number>[] {
  const word = passage.tokens[next]?.word ?? "";
  const adjacent = isHan(word) && word !== "两" ? digitsAt(passage, next) : [];
  return [
    ...after(passage, next, "to", "or").flatMap((at) => wholesAt(passage, at)),
    ...adjacent.filter(({ meaning }) => meaning === low + 1),
  ]
    .filter(({ meaning }) => meaning > low)
    .map((high) => ({ ...high, meaning: (low + high.meaning) / 2 }));
}

/** "half a dozen", "une demi-douzaine". */
function ofMultiplier(passage: Passage, { meaning, next }: Read<number>): Read<number>[] {
  return [next, ...afterArticle(passage, next)]
    .flatMap((at) => passage.language.multipliers.at(passage.tokens, at))
    .map((many) => ({ ...many, meaning: meaning * many.meaning }));
}
