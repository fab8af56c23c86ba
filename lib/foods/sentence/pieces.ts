import { isHan } from "../search/words";
import { amountsAt } from "./amounts";
import type { MealName } from "./languages/wording";
import type { Mention } from "./mentions";
import { after, type Passage } from "./passage";

export type Piece = { readonly at: number; readonly next: number; readonly cost: number } & (
  | { readonly is: "food"; readonly mention: Mention }
  | { readonly is: "without"; readonly mention?: Mention }
  | { readonly is: "meal"; readonly meal: MealName }
  | { readonly is: "and" | "with" | "filler" | "unknown" }
);

const COST = {
  joiner: 0.1,
  filler: 0.5,
  unknown: 20,
  unknownWord: 20,
  withoutUnknown: 14,
} as const;

/** Cuts a sentence into the pieces that explain it best, and says how strained that reading is. */
export function piecesOf(passage: Passage, mentions: readonly Mention[][]) {
  const { tokens } = passage;
  const breaks = breaksIn(passage);
  const best: { cost: number; last?: Piece }[] = [{ cost: 0 }];
  for (const at of tokens.keys()) {
    const sofar = best[at];
    if (!sofar) continue;
    for (const piece of piecesAt(passage, mentions, breaks, at)) {
      const cost = sofar.cost + piece.cost;
      if (cost < (best[piece.next]?.cost ?? Number.POSITIVE_INFINITY)) {
        best[piece.next] = { cost, last: piece };
      }
    }
  }
  const pieces: Piece[] = [];
  for (let piece = best[tokens.length]?.last; piece; piece = best[piece.at]?.last) {
    pieces.unshift(piece);
  }
  return { pieces, cost: best[tokens.length]?.cost ?? 0 };
}

/**
 * Where one food may end and the next begin. Words not understood run from one break to another,
 * so that "coffee table" is left whole instead of giving a coffee.
 */
function breaksIn(passage: Passage): Set<number> {
  const { text, tokens } = passage;
  const breaks = new Set([0, tokens.length]);
  let amountEnd = 0;
  for (const [at, { word, start }] of tokens.entries()) {
    for (const next of after(passage, at, "and", "with")) breaks.add(at).add(next);
    if (after(passage, at, "without").length > 0) breaks.add(at);
    if (at < amountEnd) continue;
    const amounts = amountsAt(passage, at).filter(({ amount: { count, measure, exact } }) =>
      isHan(word) ? exact || (count !== undefined && measure) : exact || count !== undefined,
    );
    if (amounts.length === 0) continue;
    amountEnd = Math.max(...amounts.map(({ next }) => next));
    // Not the 9 of "1e9" or the 12 of "B12".
    if (!/[a-z]/i.test(text.charAt(start - 1))) breaks.add(at);
  }
  return breaks;
}

function piecesAt(
  passage: Passage,
  mentions: readonly Mention[][],
  breaks: ReadonlySet<number>,
  at: number,
): Piece[] {
  const { tokens, language } = passage;
  const nextBreak = (from: number) => Math.min(...[...breaks].filter((each) => each > from));
  const pieces: Piece[] = [];
  for (const mention of mentions[at] ?? []) {
    pieces.push({ is: "food", at, next: mention.next, cost: mention.cost, mention });
  }
  for (const is of ["and", "with", "filler"] as const) {
    const cost = is === "filler" ? COST.filler : COST.joiner;
    for (const next of after(passage, at, is)) pieces.push({ is, at, next, cost });
  }
  for (const { meaning: meal, next } of language.meals.at(tokens, at)) {
    pieces.push({ is: "meal", at, next, cost: COST.joiner, meal });
  }
  for (const from of after(passage, at, "without")) {
    const start = pastFiller(passage, from);
    for (const mention of [...(mentions[from] ?? []), ...(mentions[start] ?? [])]) {
      // "Without sugar or milk".
      const others = after(passage, mention.next, "or").map(nextBreak);
      for (const next of [mention.next, ...others.filter(Number.isFinite)]) {
        pieces.push({ is: "without", at, next, cost: mention.cost, mention });
      }
    }
    // What was not eaten need not be understood, but a long run may hide something that was.
    const next = nextBreak(start);
    if (next - start <= 2)
      pieces.push({ is: "without", at, next, cost: COST.withoutUnknown * (next - start) });
  }
  if (breaks.has(at)) {
    const next = nextBreak(at);
    pieces.push({ is: "unknown", at, next, cost: COST.unknown + COST.unknownWord * (next - at) });
  }
  return pieces;
}

export function pastFiller(passage: Passage, at: number): number {
  const meals = passage.language.meals.at(passage.tokens, at).map(({ next }) => next);
  const next = Math.max(at, ...after(passage, at, "filler"), ...meals);
  return next === at ? at : pastFiller(passage, next);
}
