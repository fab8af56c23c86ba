import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { startDecoder } from "../../lib/foods/barcodes/decode-barcode";
import { openTextReader } from "../../lib/foods/labels/reading/text-reader";

const installed = (path) => fileURLToPath(new URL(`../../node_modules/${path}`, import.meta.url));

/** The same decoder and text reader as the app serves, opened from the disk. */
export async function startInstalledDecoder() {
  const program = await readFile(installed("zxing-wasm/dist/reader/zxing_reader.wasm"));
  await startDecoder(Uint8Array.from(program).buffer);
}

export function openInstalledReader() {
  return openTextReader({ langPath: installed("@tesseract.js-data/eng/4.0.0_best_int") });
}

export async function pixelsIn(picture: Buffer | string) {
  const colour = sharp(picture).flatten({ background: "white" }).toColourspace("srgb");
  const { data, info } = await colour.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}
