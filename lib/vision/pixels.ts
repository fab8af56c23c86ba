/** An upright sRGB picture, four bytes a pixel, in the layout of the browser's `ImageData`. */
export interface Pixels {
  readonly data: Uint8ClampedArray | Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** Decoders shrink a photo to this many pixels on its longer side before the pipeline reads it. */
export const READING_SIDE = 640;

/** A rectangle of a picture, as fractions of its width and height. */
export interface Frame {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export const WHOLE: Frame = { left: 0, top: 0, width: 1, height: 1 };
