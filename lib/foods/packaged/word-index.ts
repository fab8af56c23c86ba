import { stem, wordsOf } from "../search/words";

/** For each word's stem, the products that have it, packed by `packPostings`. */
export type IndexPiece = readonly (readonly [stem: string, postings: readonly number[]])[];

export interface Posting {
  readonly product: number;
  /** From 0, for a short name that many products share, to `RANKS - 1`. */
  readonly rank: number;
}

export const RANKS = 16;

export function stemsOf(name: string): string[] {
  return [...new Set(wordsOf(name).map(stem))];
}

/** Each is the step from the product before, with the rank in its low bits. */
export function packPostings(postings: readonly Posting[]): number[] {
  return postings.map(
    ({ product, rank }, at) => (product - (postings[at - 1]?.product ?? 0)) * RANKS + rank,
  );
}

export function unpackPostings(packed: readonly number[]): Posting[] {
  let product = 0;
  return packed.map((number) => {
    product += Math.floor(number / RANKS);
    return { product, rank: number % RANKS };
  });
}
