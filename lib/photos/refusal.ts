export const MAX_MEGABYTES = 30;
export const MAX_MEGAPIXELS = 50;

/** For a file input's `accept`. Desktop browsers know HEIC only by its extension. */
export const PHOTO_ACCEPT = "image/*,.heic,.heif";

const REASONS = {
  empty: "The file is empty.",
  pdf: "This is a PDF, not a photo.",
  "not-an-image": "This is not an image.",
  "unsupported-format": "This kind of image cannot be read. Use JPEG, PNG, WebP, HEIC or AVIF.",
  truncated: "The photo is truncated: the file stops before the picture ends.",
  damaged: "The photo is damaged and cannot be decoded.",
  "too-large": `The file is too large: the limit is ${MAX_MEGABYTES} MB.`,
  "too-many-pixels": `The photo is too large: the limit is ${MAX_MEGAPIXELS} megapixels.`,
} as const;

export type PhotoRefusal = keyof typeof REASONS;

/** The message is for the command line; the app words `refusal` in the user's language. */
export class PhotoError extends Error {
  override readonly name = "PhotoError";

  constructor(
    readonly refusal: PhotoRefusal,
    options?: ErrorOptions,
  ) {
    super(REASONS[refusal], options);
  }
}
