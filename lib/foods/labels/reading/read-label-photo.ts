import { download } from "../../../offline/download";
import { largeFiles } from "../../../offline/large-files";
import { PhotoError } from "../../../photos/refusal";
import { connect } from "../../../workers/connection";
import type { LabelWorker } from "./label.worker";
import type { LabelReading } from "./parse-label";
import { readLabel } from "./read-label";
import { openTextReader, type TextReader } from "./text-reader";

/**
 * Reads a label in the browser; nothing if the photo has none. A bad file is a `PhotoError`.
 * Both workers end with the reading, since labels are rare and their memory is not small.
 */
export async function readLabelPhoto(
  file: Blob,
  signal: AbortSignal,
): Promise<LabelReading | undefined> {
  const pictures = connect<LabelWorker>(new Worker(new URL("./label.worker.ts", import.meta.url)));
  let reader: Promise<TextReader> | undefined;
  const close = () => {
    pictures.close();
    reader?.then((opened) => opened.close()).catch(() => undefined);
  };
  signal.addEventListener("abort", close);
  try {
    const { refusal, hasPrint } = await pictures.call(async ({ open }) => open(file));
    if (refusal) throw new PhotoError(refusal);
    if (!hasPrint) return undefined;
    reader = openServedReader();
    const { read } = await reader;
    return await readLabel(async (view) => {
      const page = await pictures.call(async (worker) => worker.page(view));
      return page ? read(page) : [];
    });
  } finally {
    close();
  }
}

async function openServedReader(): Promise<TextReader> {
  const { ocrWorker, ocrCore, ocrLanguage } = largeFiles;
  // Tesseract asks for these by address, and the service worker answers from what this keeps.
  await Promise.all([ocrWorker, ocrCore, ocrLanguage].map((file) => download(file)));
  const langPath = ocrLanguage.url.slice(0, ocrLanguage.url.lastIndexOf("/"));
  return openTextReader({ workerPath: ocrWorker.url, corePath: ocrCore.url, langPath });
}
