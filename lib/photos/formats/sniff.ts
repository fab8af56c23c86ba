import { PhotoError } from "../refusal";
import { textAt, viewOf } from "./header";

export type PhotoFormat = "jpeg" | "png" | "webp" | "heic" | "avif";

/** Enough for every signature, and for the junk that a PDF may put before its own. */
export const SNIFF_BYTES = 1024;

/** GIF, BMP, TIFF (which most raw formats are), JPEG XL, JPEG 2000, Photoshop and Fuji raw. */
const OTHER_IMAGES = [
  "GIF87a",
  "GIF89a",
  "II*\0",
  "MM\0*",
  "\xff\x0a",
  "\0\0\0\x0cJXL ",
  "\0\0\0\x0cjP  ",
  "8BPS",
  "FUJIFILMCCD",
];

/** The format by the file's first bytes, since names and MIME types are often wrong or missing. */
export function sniffFormat(bytes: Uint8Array): PhotoFormat {
  if (bytes.length === 0) throw new PhotoError("empty");
  const start = textAt(bytes, 0, SNIFF_BYTES);
  if (start.startsWith("\xff\xd8\xff")) return "jpeg";
  if (start.startsWith("\x89PNG")) return "png";
  if (start.startsWith("RIFF") && start.startsWith("WEBP", 8)) return "webp";
  if (start.startsWith("ftyp", 4)) {
    const brands: string[] = start.slice(8, viewOf(bytes).getUint32(0)).match(/.{4}/gs) ?? [];
    if (brands.some((brand) => /^avi[fs]$/.test(brand))) return "avif";
    if (brands.some((brand) => /^(hei[cxms]|hev[cx]|mif1)$/.test(brand))) return "heic";
  }
  if (start.includes("%PDF-")) throw new PhotoError("pdf");

  const isBitmap = start.startsWith("BM") && start.startsWith("\0\0\0\0", 6);
  const isSvg = start.includes("<svg") && !/<html/i.test(start);
  const isImage = isBitmap || isSvg || OTHER_IMAGES.some((mark) => start.startsWith(mark));
  throw new PhotoError(isImage ? "unsupported-format" : "not-an-image");
}
