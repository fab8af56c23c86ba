import type { CheckedPhoto } from "./check-photo";
import { textAt, viewOf } from "./formats/header";

const ORIENTATION_TAG = 0x0112;

/**
 * Takes the EXIF out of a PNG or WebP and says how it was to be turned. Browsers agree on a JPEG's
 * orientation but not on these, so we turn them ourselves and leave nothing to be applied twice.
 */
export function takeOrientation(
  bytes: Uint8Array<ArrayBuffer>,
  { format, exifChunk }: CheckedPhoto,
) {
  if (!exifChunk) return { bytes, orientation: 1 };
  const { start, end } = exifChunk;
  const rest = new Uint8Array(bytes.length - (end - start));
  rest.set(bytes.subarray(0, start));
  rest.set(bytes.subarray(end), start);
  if (format === "webp") {
    viewOf(rest).setUint32(4, viewOf(bytes).getUint32(4, true) - (end - start), true);
  }
  return { bytes: rest, orientation: orientationIn(bytes.subarray(start + 8, end)) };
}

function orientationIn(exif: Uint8Array): number {
  const tiff = textAt(exif, 0, 4) === "Exif" ? exif.subarray(6) : exif;
  if (tiff.length < 8) return 1;
  const view = viewOf(tiff);
  const little = textAt(tiff, 0, 2) === "II";
  const directory = view.getUint32(4, little);
  if (directory + 2 > tiff.length) return 1;
  const end = Math.min(tiff.length, directory + 2 + 12 * view.getUint16(directory, little));
  for (let entry = directory + 2; entry + 12 <= end; entry += 12) {
    if (view.getUint16(entry, little) === ORIENTATION_TAG) return view.getUint16(entry + 8, little);
  }
  return 1;
}

type Turn = readonly [a: number, b: number, c: number, d: number];

const TURNS: Record<number, Turn> = {
  2: [-1, 0, 0, 1],
  3: [-1, 0, 0, -1],
  4: [1, 0, 0, -1],
  5: [0, 1, 1, 0],
  6: [0, 1, -1, 0],
  7: [0, -1, -1, 0],
  8: [0, -1, 1, 0],
};

/** The canvas transform, about the picture's centre, that sets it upright; none if it already is. */
export function turnFor(orientation: number): Turn | undefined {
  return TURNS[orientation];
}
