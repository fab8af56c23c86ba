import { readPhotoFile } from "../../lib/photos/read-photo-file";
import { PhotoError } from "../../lib/photos/refusal";
import { loadRecogniser } from "../../lib/vision/host/load-recogniser";
import type { Pixels } from "../../lib/vision/pixels";
import { CommandError } from "../command-error";
import { type PhotoReport, photoReport } from "./photo-report";

export interface UnreadPhoto {
  readonly file: string;
  readonly error: string;
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "There is no such file.",
  ENOTDIR: "There is no such file.",
  EISDIR: "This is a folder, not a photo.",
  EACCES: "You do not have permission to read this file.",
};

/** The model is loaded for the first photo that decodes, so that a bad file is refused at once. */
export function photoReporter(): (file: string) => Promise<PhotoReport | UnreadPhoto> {
  let pipeline: ReturnType<typeof loadRecogniser> | undefined;

  return async (file) => {
    const decodingFrom = performance.now();
    let pixels: Pixels;
    try {
      pixels = await readPhotoFile(file);
    } catch (error) {
      if (error instanceof PhotoError) return { file, error: error.message };
      const { code = "", message } = error as NodeJS.ErrnoException;
      return { file, error: FILE_FAULTS[code] ?? message };
    }
    const decodingMs = performance.now() - decodingFrom;

    pipeline ??= loadRecogniser().catch((error: Error) => {
      throw new CommandError(`The model could not be loaded: ${error.message}`);
    });
    const { recogniser, foods } = await pipeline;
    const readingFrom = performance.now();
    const reading = await recogniser.read(pixels);
    return photoReport(file, reading, foods, decodingMs + performance.now() - readingFrom);
  };
}
