import { expose, transfer } from "comlink";
import { READING_SIDE } from "../vision/pixels";
import { shrink, upright } from "./canvas";
import { openPicture } from "./open-picture";
import type { PreparedPhoto } from "./prepare-photo";
import { PhotoError, type PhotoRefusal } from "./refusal";

const STORED_SIDE = 1280;
const THUMBNAIL_SIDE = 320;
const JPEG = { type: "image/jpeg", quality: 0.82 };

/** A refusal is returned, not thrown: an error loses its fields on the way out of a worker. */
async function prepare(source: Blob | ImageBitmap): Promise<PreparedPhoto | PhotoRefusal> {
  try {
    const { bitmap, orientation } =
      source instanceof Blob ? await openPicture(source) : { bitmap: source, orientation: 1 };
    try {
      return await makeCopies(upright(shrink(bitmap, STORED_SIDE).canvas, orientation));
    } finally {
      bitmap.close();
    }
  } catch (error) {
    if (error instanceof PhotoError) return error.refusal;
    throw error;
  }
}

/** Encoded afresh from a canvas, so no place, time or camera comes along. */
async function makeCopies(picture: OffscreenCanvas): Promise<PreparedPhoto> {
  const reading = shrink(picture, READING_SIDE);
  const { width, height } = reading.canvas;
  const { data } = reading.getImageData(0, 0, width, height);
  const [stored, thumbnail] = await Promise.all([
    picture.convertToBlob(JPEG),
    shrink(reading.canvas, THUMBNAIL_SIDE).canvas.convertToBlob(JPEG),
  ]);
  const pixels = { data, width, height };
  const photo = { pixels, stored, thumbnail, width: picture.width, height: picture.height };
  return transfer(photo, [data.buffer]);
}

const api = { prepare };
export type PhotoWorker = typeof api;
expose(api);
