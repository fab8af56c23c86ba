import { prepareZXingModule, type ReaderOptions, readBarcodes } from "zxing-wasm/reader";
import type { Pixels } from "../../vision/pixels";
import { resample } from "../../vision/resample";
import { type Barcode, barcodeIn } from "./barcode";

const FORMATS: ReaderOptions["formats"] = ["EAN13", "EAN8", "UPCA", "UPCE"];
/** How many lines across the bars must give the same number. */
const CLEAR_LINES = 6;
const FEWEST_LINES = 2;
const SMALL_SIDE = 800;
const ZOOMS = { small: [1, 1.5, 2, 3], large: [1, 0.7, 0.4] } as const;

/** Left to itself, the library would fetch its program from a CDN. */
export async function startDecoder(wasmBinary: ArrayBuffer): Promise<void> {
  await prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });
}

/** The product code in a picture, upright or on its side. Call `startDecoder` first. */
export async function decodeBarcode(pixels: Pixels): Promise<Barcode | undefined> {
  const clear = await codesIn(pixels, CLEAR_LINES);
  if (clear[0]) return clear[0];

  // A smudged code can be misread with a right check digit, but seldom alike at two sizes.
  const votes = new Map<Barcode, number>();
  const small = Math.max(pixels.width, pixels.height) < SMALL_SIDE;
  for (const zoom of small ? ZOOMS.small : ZOOMS.large) {
    const [width, height] = [Math.ceil(pixels.width * zoom), Math.ceil(pixels.height * zoom)];
    const view = zoom === 1 ? pixels : resample(pixels, width, height);
    for (const code of await codesIn(view, FEWEST_LINES))
      votes.set(code, (votes.get(code) ?? 0) + 1);
  }
  const [first, second] = [...votes].sort(([, a], [, b]) => b - a);
  return first && first[1] > (second?.[1] ?? 1) ? first[0] : undefined;
}

async function codesIn(pixels: Pixels, minLineCount: number): Promise<Barcode[]> {
  const results = await readBarcodes(pixels as ImageData, { formats: FORMATS, minLineCount });
  return [...new Set(results.flatMap(({ text }) => barcodeIn(text) ?? []))];
}
