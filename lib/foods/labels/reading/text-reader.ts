import Tesseract from "tesseract.js";
import type { Word } from "./cells";
import { withDecimalMarkSeen } from "./picture/decimal-mark";
import type { Ink } from "./picture/ink";

export interface TextReader {
  read(page: Ink): Promise<Word[][]>;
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
    // Its remarks on specks would otherwise reach the console as errors.
    debug_file: "/dev/null",
  });

  return {
    async read(page) {
      // Its types ask for Node's Buffer, but it takes any bytes.
      const file = portableGreymap(page) as Buffer;
      const { data } = await worker.recognize(file, {}, { text: false, blocks: true });
      const lines = (data.blocks ?? [])
        .flatMap((block) => block.paragraphs)
        .flatMap((p) => p.lines);
      return lines.map(({ words }) =>
        words.map(({ text, confidence, bbox }) => ({
          text: withDecimalMarkSeen(text, bbox, page),
          confidence,
          x: (bbox.x0 + bbox.x1) / 2,
        })),
      );
    },
    close: () => worker.terminate(),
  };
}

function portableGreymap({ amounts, width, height }: Ink): Uint8Array {
  const header = new TextEncoder().encode(`P5\n${width} ${height}\n255\n`);
  const file = new Uint8Array(header.length + amounts.length);
  file.set(header);
  file.set(
    amounts.map((amount) => 255 - amount),
    header.length,
  );
  return file;
}
