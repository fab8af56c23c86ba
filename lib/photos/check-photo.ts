import type { Header } from "./formats/header";
import { heifHeader } from "./formats/heif";
import { jpegHeader } from "./formats/jpeg";
import { pngHeader } from "./formats/png";
import { type PhotoFormat, sniffFormat } from "./formats/sniff";
import { webpHeader } from "./formats/webp";
import { MAX_MEGABYTES, MAX_MEGAPIXELS, PhotoError } from "./refusal";
import type { Size } from "./size";

const HEADERS: Record<PhotoFormat, (bytes: Uint8Array) => Header> = {
  jpeg: jpegHeader,
  png: pngHeader,
  webp: webpHeader,
  heic: heifHeader,
  avif: heifHeader,
};

/** The larger of the two megabytes, so that no file shown as "30 MB" is refused. */
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

/** Rounded as cameras round: a phone's "50 MP" is 8160 × 6144, which is 50.1 million. */
export const MAX_PIXELS = (MAX_MEGAPIXELS + 0.5) * 1e6;

export interface CheckedPhoto extends Size, Pick<Header, "exifChunk"> {
  readonly format: PhotoFormat;
}

/** What can be refused from a file's first `SNIFF_BYTES` and its length, before reading the rest. */
export function checkOpening(opening: Uint8Array, length: number): PhotoFormat {
  const format = sniffFormat(opening);
  if (length > MAX_BYTES) throw new PhotoError("too-large");
  return format;
}

/** Throws a `PhotoError` for a file that is not worth decoding. */
export function checkPhoto(bytes: Uint8Array): CheckedPhoto {
  const format = checkOpening(bytes, bytes.length);
  const { size, whole, exifChunk } = HEADERS[format](bytes);
  if (size && size.width * size.height > MAX_PIXELS) throw new PhotoError("too-many-pixels");
  if (!whole) throw new PhotoError("truncated");
  if (!size?.width || !size.height) throw new PhotoError("damaged");
  return { format, ...size, exifChunk };
}
