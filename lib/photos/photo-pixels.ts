import type { Pixels } from "../vision/pixels";
import { shrink, upright } from "./canvas";
import { openPicture } from "./open-picture";
import { PhotoError, type PhotoRefusal } from "./refusal";

/**
 * For workers that read fine print: a file or frame, upright and at most `longest` pixels a side.
 * A refusal is returned, not thrown: an error loses its fields on the way out of a worker.
 */
export async function photoPixels(
  source: Blob | ImageBitmap,
  longest: number,
): Promise<Pixels | PhotoRefusal> {
  try {
    const { bitmap, orientation } =
      source instanceof Blob ? await openPicture(source) : { bitmap: source, orientation: 1 };
    try {
      const context = shrink(upright(shrink(bitmap, longest).canvas, orientation), longest);
      return context.getImageData(0, 0, context.canvas.width, context.canvas.height);
    } finally {
      bitmap.close();
    }
  } catch (error) {
    if (error instanceof PhotoError) return error.refusal;
    throw error;
  }
}
