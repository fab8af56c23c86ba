import { largeFiles } from "../offline/large-files";
import { checkOpening, checkPhoto } from "./check-photo";
import { decodeHeic, type Libheif } from "./decode-heic";
import { SNIFF_BYTES } from "./formats/sniff";
import { takeOrientation } from "./orientation";
import { PhotoError } from "./refusal";

export interface OpenPicture {
  readonly bitmap: ImageBitmap;
  /** The EXIF turn that is still to be made. */
  readonly orientation: number;
}

/** Checks and decodes a file in the browser. */
export async function openPicture(file: Blob): Promise<OpenPicture> {
  checkOpening(new Uint8Array(await file.slice(0, SNIFF_BYTES).arrayBuffer()), file.size);
  const original = new Uint8Array(await file.arrayBuffer());
  const photo = checkPhoto(original);
  const { bytes, orientation } = takeOrientation(original, photo);
  try {
    const bitmap = await createImageBitmap(new Blob([bytes], { type: `image/${photo.format}` }));
    return { bitmap, orientation };
  } catch (cause) {
    // Only Safari reads HEIC by itself.
    if (photo.format === "heic") return { bitmap: await openHeic(bytes), orientation };
    throw new PhotoError("damaged", { cause });
  }
}

async function openHeic(bytes: Uint8Array): Promise<ImageBitmap> {
  const script: { default(): Libheif } = await import(
    /* webpackIgnore: true */ largeFiles.heicScript.url
  );
  const { data, width, height } = await decodeHeic(bytes, await script.default());
  return createImageBitmap(new ImageData(data, width, height));
}
