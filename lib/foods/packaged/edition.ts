/** One build of the packaged products. `shipped.json` describes the one that ships. */
export interface Edition {
  /** A hash of every piece, and the name of their folder, so a kept piece is never stale. */
  readonly id: string;
  readonly products: number;
  /** Product `n` is on shelf `n / shelfSize`. */
  readonly shelfSize: number;
  /** The first word in each piece of the index, in order. */
  readonly indexStarts: readonly string[];
}

/** Under public/, and so also the address at which the app serves it. */
export const PACKAGED_FOLDER = "packaged";

export const shelfName = (shelf: number) => `shelf-${shelf}.json.gz`;
export const indexName = (piece: number) => `index-${piece}.json.gz`;
