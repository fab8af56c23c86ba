import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Command } from "commander";
import { calibrate } from "./calibration";
import { DEFAULT_PHOTOS, openPipeline } from "./pipeline";
import { platesIn } from "./test-photos";

const { photos } = new Command("npm run calibrate --")
  .description(
    "Fits the model to all of the weighed plates, and writes the result to models/food.json.",
  )
  .option("--photos <folder>", "holds plates/", DEFAULT_PHOTOS)
  .parse()
  .opts<{ photos: string }>();

const { manifest, knowledge, observePhoto } = await openPipeline(photos);
const calibration = calibrate(await platesIn(join(photos, "plates"), observePhoto), knowledge);
await writeFile(
  new URL("../../models/food.json", import.meta.url),
  `${JSON.stringify({ ...manifest, calibration })}\n`,
);
console.log({ ...calibration, adapter: Object.keys(calibration.adapter?.names ?? {}).join(", ") });
