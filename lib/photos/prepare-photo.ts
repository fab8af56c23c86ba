import { transfer } from "comlink";
import type { Pixels } from "../vision/pixels";
import { type Connection, connect } from "../workers/connection";
import type { PhotoWorker } from "./photo.worker";
import { PhotoError } from "./refusal";

/** A photo made upright and opaque. The width and height are those of `stored`. */
export interface PreparedPhoto {
  /** For the vision pipeline. */
  readonly pixels: Pixels;
  /** JPEGs with no EXIF. */
  readonly stored: Blob;
  readonly thumbnail: Blob;
  readonly width: number;
  readonly height: number;
}

let connection: Connection<PhotoWorker> | undefined;

function photoWorker(): Connection<PhotoWorker> {
  if (!connection || connection.closed) {
    connection = connect(new Worker(new URL("./photo.worker.ts", import.meta.url)));
  }
  return connection;
}

/** Starts the worker ahead of the shutter. */
export function warmUpPhotos(): void {
  photoWorker();
}

/** Decodes a file, or takes the camera's present frame. A bad file rejects with a `PhotoError`. */
export async function preparePhoto(source: Blob | HTMLVideoElement): Promise<PreparedPhoto> {
  const picture = source instanceof Blob ? source : await createImageBitmap(source);
  const worker = photoWorker();
  try {
    const outcome = await worker.call(async ({ prepare }) =>
      prepare(picture instanceof Blob ? picture : transfer(picture, [picture])),
    );
    if (typeof outcome === "string") throw new PhotoError(outcome);
    return outcome;
  } catch (error) {
    // A worker remembers a script that failed to load; a new one will try again.
    if (!(error instanceof PhotoError)) worker.close();
    throw error;
  }
}
