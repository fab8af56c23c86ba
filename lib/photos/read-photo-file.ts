import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { Pixels } from "../vision/pixels";
import { MAX_BYTES } from "./check-photo";
import { decodePhoto } from "./decode-photo";

/** Stops one byte past the limit, so that a huge file or an endless pipe is refused at once. */
export async function readPhotoFile(file: string): Promise<Pixels> {
  const stream = createReadStream(file, { end: MAX_BYTES, highWaterMark: 1 << 20 });
  return decodePhoto(await buffer(stream));
}
