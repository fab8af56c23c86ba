import { expose } from "comlink";
import { download } from "../../offline/download";
import { largeFiles } from "../../offline/large-files";
import { photoPixels } from "../../photos/photo-pixels";
import { decodeBarcode, startDecoder } from "./decode-barcode";

/** A code that fills a tenth of a photo still has two pixels for its thinnest bar. */
const LONGEST_SIDE = 2400;

let started: Promise<void> | undefined;

async function find(source: Blob | ImageBitmap) {
  started ??= download(largeFiles.barcodeBinary).then(async (file) =>
    startDecoder(await file.arrayBuffer()),
  );
  await started;
  const pixels = await photoPixels(source, LONGEST_SIDE);
  return typeof pixels === "string"
    ? { refusal: pixels }
    : { barcode: await decodeBarcode(pixels) };
}

const api = { find };
export type BarcodeWorker = typeof api;
expose(api);
