import type { Size } from "../size";

/** What a file's structure tells without decoding a pixel. */
export interface Header {
  /** As stored, before any turn. Absent when the file never says. */
  readonly size?: Size;
  /** Whether the file reaches the picture's end. More may follow, as a motion photo's video does. */
  readonly whole: boolean;
  /** Where a PNG or WebP keeps its EXIF, framing included. */
  readonly exifChunk?: { readonly start: number; readonly end: number };
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function textAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length));
}
