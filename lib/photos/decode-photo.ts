import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import sharp from "sharp";
import { type Pixels, READING_SIDE } from "../vision/pixels";
import { checkPhoto, MAX_PIXELS } from "./check-photo";
import { decodeHeic, type Libheif } from "./decode-heic";
import { PhotoError } from "./refusal";

/** A photo's bytes as the pipeline reads them, in Node. Browsers use `preparePhoto`. */
export async function decodePhoto(bytes: Uint8Array): Promise<Pixels> {
  const { format } = checkPhoto(bytes);
  // sharp's own build leaves out HEIC's codec.
  const libheif = format === "heic" ? await startLibheif() : undefined;
  try {
    const { data, info } = await (libheif ? await openHeic(bytes, libheif) : open(bytes))
      .flatten({ background: "white" })
      .resize(READING_SIDE, READING_SIDE, { fit: "inside", withoutEnlargement: true })
      .toColourspace("srgb")
      .ensureAlpha()
      .raw({ depth: "uchar" })
      .toBuffer({ resolveWithObject: true });
    return { data, width: info.width, height: info.height };
  } catch (cause) {
    throw new PhotoError("damaged", { cause });
  }
}

function open(bytes: Uint8Array) {
  // The default also fails on warnings, which some phones' sound photos raise.
  return sharp(bytes, { autoOrient: true, failOn: "error", limitInputPixels: MAX_PIXELS });
}

async function openHeic(bytes: Uint8Array, libheif: Libheif) {
  const { data, width, height } = await decodeHeic(bytes, libheif);
  return sharp(data, { raw: { width, height, channels: 4 } });
}

async function startLibheif(): Promise<Libheif> {
  const require = createRequire(import.meta.url);
  const wasmBinary = readFileSync(require.resolve("libheif-js/libheif-wasm/libheif.wasm"));
  return require("libheif-js/libheif-wasm/libheif.js")({ wasmBinary, print: console.error });
}
