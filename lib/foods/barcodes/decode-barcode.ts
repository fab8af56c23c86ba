import { prepareZXingModule, type ReaderOptions, readBarcodes } from "zxing-wasm/reader";
import type { Pixels } from "../../vision/pixels";
import { type Barcode, barcodeIn } from "./barcode";

const FORMATS: ReaderOptions["formats"] = ["EAN13", "EAN8", "UPCA", "UPCE"];

/** Left to itself, the library would fetch its program from a CDN. */
export async function startDecoder(wasmBinary: ArrayBuffer): Promise<void> {
  await prepareZXingModule({ overrides: { wasmBinary }, fireImmediately: true });
}

/** The product code in a picture, upright or on its side. Call `startDecoder` first. */
export async function decodeBarcode(pixels: Pixels): Promise<Barcode | undefined> {
  // The first copes with uneven light, and the second with blur.
  for (const binarizer of ["LocalAverage", "GlobalHistogram"] as const) {
    const results = await readBarcodes(pixels as ImageData, { formats: FORMATS, binarizer });
    const [barcode] = results.flatMap(({ text }) => barcodeIn(text) ?? []);
    if (barcode) return barcode;
  }
  return undefined;
}
