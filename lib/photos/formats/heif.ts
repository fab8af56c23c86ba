import type { Size } from "../size";
import { type Header, textAt, viewOf } from "./header";

interface Box {
  readonly type: string;
  readonly content: number;
  readonly end: number;
}

/** HEIC and AVIF share this container. */
export function heifHeader(bytes: Uint8Array): Header {
  let size: Size | undefined;
  let described = false;
  let filled = false;
  for (const box of boxesIn(bytes, 0, bytes.length)) {
    if (box.end > bytes.length) {
      // What follows the picture, such as a motion photo's video, need not be a box at all.
      return { size, whole: described && filled && box.type !== "mdat" };
    }
    if (box.type === "meta" && !described) size = largestImage(bytes, box);
    described ||= box.type === "meta";
    filled ||= box.type === "mdat";
  }
  return { size, whole: described && filled };
}

/** A file lists its tiles, thumbnails and depth maps too; the largest bounds the work of decoding. */
function largestImage(bytes: Uint8Array, meta: Box): Size | undefined {
  const inside = (parents: Box[], type: string) =>
    parents.flatMap((parent) =>
      [...boxesIn(bytes, parent.content, parent.end)].filter(
        (box) => box.type === type && box.end <= parent.end,
      ),
    );
  const view = viewOf(bytes);
  const afterVersion = { ...meta, content: meta.content + 4 };
  return inside(inside(inside([afterVersion], "iprp"), "ipco"), "ispe")
    .filter(({ content, end }) => end - content >= 12)
    .map(({ content }) => ({
      width: view.getUint32(content + 4),
      height: view.getUint32(content + 8),
    }))
    .sort((a, b) => b.width * b.height - a.width * a.height)[0];
}

function* boxesIn(bytes: Uint8Array, from: number, to: number): Generator<Box> {
  const view = viewOf(bytes);
  let start = from;
  while (start + 8 <= to) {
    // A length of 0 means "to the end", and 1 that a 64-bit length follows.
    let length = view.getUint32(start) || to - start;
    let content = start + 8;
    if (length === 1 && start + 16 <= to) {
      length = Number(view.getBigUint64(content));
      content += 8;
    }
    if (start + length < content) return;
    yield { type: textAt(bytes, start + 4, 4), content, end: start + length };
    start += length;
  }
}
