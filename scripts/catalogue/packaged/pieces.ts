import { createHash } from "node:crypto";
import { type Edition, indexName, shelfName } from "../../../lib/foods/packaged/edition";
import { shelfOf } from "../../../lib/foods/packaged/shelf";
import { type Posting, packPostings, RANKS, stemsOf } from "../../../lib/foods/packaged/word-index";
import type { Listing } from "./products";

/** Each gives files of about 30 kB. */
const SIZES = { shelfSize: 1000, postingsInPiece: 16_000 };

const byCodePoint = (a: string, b: string) => (a < b ? -1 : Number(a > b));

/** Cuts the products into shelves and an index of their words, as JSON by file name. */
export function piecesOf(listings: readonly Listing[], { shelfSize, postingsInPiece } = SIZES) {
  // A search's results are mostly of one category, and then share a few shelves.
  const products = listings.toSorted(
    (a, b) => byCodePoint(a.category, b.category) || byCodePoint(a.name, b.name),
  );
  const pieces = new Map<string, string>();
  for (let shelf = 0; shelf * shelfSize < products.length; shelf++) {
    const held = products.slice(shelf * shelfSize, (shelf + 1) * shelfSize);
    pieces.set(shelfName(shelf), JSON.stringify(shelfOf(held)));
  }

  const index: [string, number[]][][] = [];
  let room = 0;
  for (const [stem, postings] of postingsOf(products)) {
    if (room <= 0) {
      index.push([]);
      room = postingsInPiece;
    }
    index.at(-1)?.push([stem, packPostings(postings)]);
    room -= postings.length;
  }
  for (const [at, piece] of index.entries()) pieces.set(indexName(at), JSON.stringify(piece));

  const hash = createHash("sha256");
  for (const text of pieces.values()) hash.update(text);
  const edition: Edition = {
    id: hash.digest("hex").slice(0, 8),
    products: products.length,
    shelfSize,
    indexStarts: index.map((piece) => piece[0]?.[0] ?? ""),
  };
  return { edition, pieces };
}

function postingsOf(products: readonly Listing[]): [string, Posting[]][] {
  const postings = new Map<string, Posting[]>();
  for (const [product, { name, namesakes }] of products.entries()) {
    const stems = stemsOf(name);
    const rarity = namesakes >= 10 ? 0 : namesakes >= 3 ? 1 : 2;
    const rank = Math.min(RANKS - 1, 2 * (stems.length - 1) + rarity);
    for (const stem of stems) {
      const list = postings.get(stem) ?? [];
      list.push({ product, rank });
      postings.set(stem, list);
    }
  }
  return [...postings].sort(([a], [b]) => byCodePoint(a, b));
}
