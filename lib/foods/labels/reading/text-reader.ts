import Tesseract from "tesseract.js";
import type { Word } from "./cells";

export interface TextReader {
  read(page: Uint8Array): Promise<Word[][]>;
  close(): Promise<unknown>;
}

/** Whatever is left out here, Tesseract fetches from a CDN. Node needs only `langPath`. */
export type ReaderFiles = Pick<Tesseract.WorkerOptions, "langPath"> &
  Partial<Pick<Tesseract.WorkerOptions, "workerPath" | "corePath">>;

/** English alone: accents are dropped anyway, and each further language would slow every read. */
export async function openTextReader(files: ReaderFiles): Promise<TextReader> {
  const worker = await new Promise<Tesseract.Worker>((resolve, reject) => {
    // When the language fails to load, `createWorker` never settles and only the handler hears.
    const errorHandler = (cause: unknown) => reject(new Error(`The text reader failed: ${cause}`));
    const options = { ...files, errorHandler, cacheMethod: "none", workerBlobURL: false };
    Tesseract.createWorker("eng", Tesseract.OEM.LSTM_ONLY, options).then(resolve, errorHandler);
  });
  // As one block, a row stays whole across the gap between its name and its figures.
  await worker.setParameters({
    tessedit_pageseg_mode: Tesseract.PSM.SINGLE_BLOCK,
    tessedit_do_invert: "0",
    user_defined_dpi: "300",
  });

  return {
    async read(page) {
      // Its types ask for Node's Buffer, but it takes any bytes.
      const { data } = await worker.recognize(page as Buffer, {}, { text: false, blocks: true });
      const lines = (data.blocks ?? [])
        .flatMap((block) => block.paragraphs)
        .flatMap((p) => p.lines);
      return lines.map(({ words }) =>
        words.map(({ text, confidence, bbox }) => ({
          text,
          confidence,
          x: (bbox.x0 + bbox.x1) / 2,
        })),
      );
    },
    close: () => worker.terminate(),
  };
}
