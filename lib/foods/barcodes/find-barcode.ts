import { transfer } from "comlink";
import { PhotoError } from "../../photos/refusal";
import { type Connection, connect } from "../../workers/connection";
import type { Barcode } from "./barcode";
import type { BarcodeWorker } from "./barcode.worker";

let connection: Connection<BarcodeWorker> | undefined;

/** Looks for a code in a file, or in the camera's present frame. A bad file is a `PhotoError`. */
export async function findBarcode(source: Blob | HTMLVideoElement): Promise<Barcode | undefined> {
  const picture = source instanceof Blob ? source : await createImageBitmap(source);
  if (!connection || connection.closed) {
    connection = connect(new Worker(new URL("./barcode.worker.ts", import.meta.url)));
  }
  const worker = connection;
  const { barcode, refusal } = await worker
    .call(async ({ find }) =>
      find(picture instanceof Blob ? picture : transfer(picture, [picture])),
    )
    .catch((error) => {
      // A worker remembers a program that failed to load; a new one will try again.
      worker.close();
      throw error;
    });
  if (refusal) throw new PhotoError(refusal);
  return barcode;
}
