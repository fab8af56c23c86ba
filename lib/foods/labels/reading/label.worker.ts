import { expose } from "comlink";
import { photoPixels } from "../../../photos/photo-pixels";
import { cleanPages, type View } from "./picture/clean-page";

const LONGEST_SIDE = 2000;

let pageOf: ReturnType<typeof cleanPages>;

const api = {
  async open(file: Blob) {
    const pixels = await photoPixels(file, LONGEST_SIDE);
    if (typeof pixels === "string") return { refusal: pixels };
    pageOf = cleanPages(pixels);
    return { hasPrint: pageOf !== undefined };
  },
  page: (view: View) => pageOf?.(view),
};

export type LabelWorker = typeof api;
expose(api);
