import type { Size } from "../size";
import { type Header, textAt, viewOf } from "./header";

/** A chunk's length, type and checksum. */
const FRAMING = 12;

export function pngHeader(bytes: Uint8Array): Header {
  const view = viewOf(bytes);
  let size: Size | undefined;
  let exifChunk: Header["exifChunk"];
  let start = 8;
  while (start + FRAMING <= bytes.length) {
    const type = textAt(bytes, start + 4, 4);
    const end = start + FRAMING + view.getUint32(start);
    if (end > bytes.length) break;
    if (type === "IEND") return { size, exifChunk, whole: true };
    if (type === "eXIf") exifChunk ??= { start, end };
    if (type === "IHDR" && end - start >= FRAMING + 8) {
      size ??= { width: view.getUint32(start + 8), height: view.getUint32(start + 12) };
    }
    start = end;
  }
  return { size, whole: false };
}
