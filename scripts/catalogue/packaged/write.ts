import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { PACKAGED_FOLDER } from "../../../lib/foods/packaged/edition";
import { piecesOf } from "./pieces";
import { packagedProducts } from "./products";

const ROOT = new URL("../../../", import.meta.url);
const EDITIONS = new URL(`public/${PACKAGED_FOLDER}/`, ROOT);

/** Writes the packaged products from FoodData Central's table, unless they are unchanged. */
export function writePackagedProducts(table: string): void {
  const { edition, pieces } = piecesOf(packagedProducts(table));
  const folder = new URL(`${edition.id}/`, EDITIONS);
  // Another zlib would give other bytes for the same content, and git would keep both.
  if (![...pieces.keys()].every((name) => existsSync(new URL(name, folder)))) {
    rmSync(EDITIONS, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of pieces) {
      writeFileSync(new URL(name, folder), gzipSync(text, { level: 9 }));
    }
  }
  writeFileSync(new URL("lib/foods/packaged/shipped.json", ROOT), `${JSON.stringify(edition)}\n`);
  console.log(`public/${PACKAGED_FOLDER}/: ${edition.products} products in ${pieces.size} files`);
}
