import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readPhotoFile } from "../../lib/photos/read-photo-file";
import { loadRecogniser } from "../../lib/vision/host/load-recogniser";
import { knowledgeOf } from "../../lib/vision/knowledge";
import { closeUp, observe } from "../../lib/vision/observe";
import type { Frame, Pixels } from "../../lib/vision/pixels";

export const DEFAULT_PHOTOS = fileURLToPath(new URL("../../../shared/photos", import.meta.url));

/** The shipped pipeline, split so that the model looks at each photo once however it is scored. */
export async function openPipeline(photos: string) {
  if (!existsSync(photos)) {
    console.error(`There are no test photos in ${photos}. Name their folder with --photos.`);
    process.exit(1);
  }
  const { recogniser, runtime, manifest, foods } = await loadRecogniser();
  let count = 0;
  const observePixels = (pixels: Pixels) => {
    if (++count % 100 === 0) console.error(`${count} photos read`);
    return observe(runtime, pixels);
  };
  return {
    manifest,
    knowledge: knowledgeOf(manifest, foods),
    observePixels,
    lookOfPart: async (path: string, frame: Frame) =>
      recogniser.lookOf(closeUp(await readPhotoFile(path), frame)),
    observePhoto: async (path: string) => observePixels(await readPhotoFile(path)),
  };
}
