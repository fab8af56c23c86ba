import type { Pixels } from "../vision/pixels";
import { PhotoError } from "./refusal";

interface Failure {
  readonly code: unknown;
}

interface Plane extends Pixels {
  readonly id: unknown;
  readonly stride: number;
}

/** The calls that we use. Its friendlier `HeifDecoder` reports errors on standard output. */
export interface Libheif {
  heif_error_Ok: unknown;
  heif_colorspace_RGB: unknown;
  heif_chroma_interleaved_RGBA: unknown;
  heif_channel_interleaved: unknown;
  heif_context_alloc(): object;
  heif_context_read_from_memory(context: object, bytes: Uint8Array): Failure;
  heif_js_context_get_primary_image_handle(context: object): object | Failure;
  heif_js_decode_image2(
    handle: object,
    colorspace: unknown,
    chroma: unknown,
  ): Promise<{ channels: Plane[] } | Failure>;
}

/**
 * The file's main picture, upright and at full size. WASM memory never shrinks, so each photo gets
 * an instance of its own, which is collected whole instead of being freed piece by piece.
 */
export async function decodeHeic(bytes: Uint8Array, libheif: Libheif) {
  const context = libheif.heif_context_alloc();
  const opened = libheif.heif_context_read_from_memory(context, bytes);
  if (opened.code !== libheif.heif_error_Ok) throw new PhotoError("damaged", { cause: opened });

  const handle = libheif.heif_js_context_get_primary_image_handle(context);
  if ("code" in handle) throw new PhotoError("damaged", { cause: handle });

  const image = await libheif.heif_js_decode_image2(
    handle,
    libheif.heif_colorspace_RGB,
    libheif.heif_chroma_interleaved_RGBA,
  );
  if ("code" in image) throw new PhotoError("damaged", { cause: image });

  const plane = image.channels.find(({ id }) => id === libheif.heif_channel_interleaved);
  if (!plane) throw new PhotoError("damaged");
  const { width, height, stride } = plane;
  const data = new Uint8ClampedArray(width * height * 4);
  for (let row = 0; row < height; row++) {
    data.set(plane.data.subarray(row * stride, row * stride + width * 4), row * width * 4);
  }
  return { data, width, height };
}
