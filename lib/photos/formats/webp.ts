import type { Size } from "../size";
import { type Header, textAt, viewOf } from "./header";

export function webpHeader(bytes: Uint8Array): Header {
  const view = viewOf(bytes);
  const fileEnd = 8 + view.getUint32(4, true);
  const size = bytes.length >= 30 ? sizeOf(textAt(bytes, 12, 4), view) : undefined;
  if (fileEnd > bytes.length) return { size, whole: false };

  let start = 12;
  while (start + 8 <= fileEnd) {
    const length = view.getUint32(start + 4, true);
    const end = Math.min(fileEnd, start + 8 + length + (length % 2));
    if (textAt(bytes, start, 4) === "EXIF") return { size, whole: true, exifChunk: { start, end } };
    start = end;
  }
  return { size, whole: true };
}

/** Lossy, lossless and extended files each pack their size in their own way. */
function sizeOf(firstChunk: string, view: DataView): Size | undefined {
  const bitsAt = (offset: number) => view.getUint32(offset, true);
  switch (firstChunk) {
    case "VP8 ":
      return { width: bitsAt(26) & 0x3fff, height: (bitsAt(26) >>> 16) & 0x3fff };
    case "VP8L":
      return { width: (bitsAt(21) & 0x3fff) + 1, height: ((bitsAt(21) >>> 14) & 0x3fff) + 1 };
    case "VP8X":
      return { width: (bitsAt(23) >>> 8) + 1, height: (bitsAt(26) >>> 8) + 1 };
    default:
      return undefined;
  }
}
