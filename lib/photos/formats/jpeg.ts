import type { Size } from "../size";
import { type Header, viewOf } from "./header";

const END_OF_IMAGE = 0xd9;

/** Segment by segment, because EXIF holds a thumbnail with a size and an end marker of its own. */
export function jpegHeader(bytes: Uint8Array): Header {
  const view = viewOf(bytes);
  let size: Size | undefined;
  let at = bytes.indexOf(0xff, 2);
  while (at >= 0 && at + 2 <= bytes.length) {
    const marker = view.getUint8(at + 1);
    if (marker === END_OF_IMAGE) return { size, whole: true };
    let length = 1;
    if (startsSegment(marker)) {
      if (at + 4 > bytes.length) break;
      length = 2 + view.getUint16(at + 2);
      if (at + length > bytes.length) break;
      if (startsFrame(marker) && length >= 9) {
        size ??= { height: view.getUint16(at + 5), width: view.getUint16(at + 7) };
      }
    }
    at = bytes.indexOf(0xff, at + length);
  }
  return { size, whole: false };
}

/** The rest are stuffed bytes, restart markers and padding, which have no length. */
function startsSegment(marker: number): boolean {
  return marker >= 0xc0 && marker !== 0xff && !(marker >= 0xd0 && marker <= 0xd8);
}

function startsFrame(marker: number): boolean {
  return marker <= 0xcf && marker !== 0xc4 && marker !== 0xc8 && marker !== 0xcc;
}
