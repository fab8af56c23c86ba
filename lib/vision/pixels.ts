/** An upright sRGB picture, four bytes a pixel, in the layout of the browser's `ImageData`. */
export interface Pixels {
  readonly data: Uint8ClampedArray | Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** Decoders shrink a photo to this many pixels on its longer side before the pipeline reads it. */
export const READING_SIDE = 640;
