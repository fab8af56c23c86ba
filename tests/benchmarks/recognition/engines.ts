import { readFile } from "node:fs/promises";
import path from "node:path";
import { LIMITS } from "../../../lib/learning/subjects";
import { decodePhoto } from "../../../lib/photos/decode-photo";
import { loadRecogniser } from "../../../lib/vision/host/load-recogniser";
import { startNodeRuntime } from "../../../lib/vision/host/node-runtime";
import { ROOT } from "../../../server/project";
import { startNativeRuntime } from "./native-runtime";

/** Times the pipeline on one WASM thread, then natively on each number of threads. */
export async function timeEngines(photos: Buffer[], nativeThreads: number[]) {
  const model = await readFile(path.join(ROOT, "models/food.onnx"));
  const pictures = await Promise.all(photos.map((photo) => decodePhoto(photo)));
  const timings = [
    { engine: "WASM × 1", ...(await time(await startNodeRuntime(model), pictures)) },
  ];
  for (const threads of nativeThreads) {
    const runtime = await startNativeRuntime(model, threads);
    timings.push({ engine: `native × ${threads}`, ...(await time(runtime, pictures)) });
  }
  return timings;
}

/** After each reading, its model runs are made again on their own, with the same inputs. */
async function time(runtime, pictures) {
  const inputs = [];
  const run = (input) => {
    inputs.push(input);
    return runtime.run(input);
  };
  const { recogniser, manifest } = await loadRecogniser({ runtime: { ...runtime, run } });
  const memory = fullMemory(await recogniser.lookOf(pictures[0]), manifest.labels);
  for (const picture of pictures.slice(0, 3)) await recogniser.read(picture, memory);

  const totals = { pipeline: 0, bare: 0, runs: 0 };
  for (const picture of pictures) {
    inputs.length = 0;
    const started = performance.now();
    await recogniser.read(picture, memory);
    const read = performance.now();
    for (const input of inputs) await runtime.run(input);
    totals.bare += (performance.now() - read) / pictures.length;
    totals.pipeline += (read - started) / pictures.length;
    totals.runs += inputs.length / pictures.length;
  }
  await runtime.release();
  return totals;
}

/** As many lessons and meals as a device keeps, none of them like the photos. */
function fullMemory({ model, vector }, labels) {
  const look = (seed) => ({
    model,
    vector: vector.map((_, at) => Math.round(127 * Math.sin((seed + 1) * at * at))),
  });
  return {
    lessons: Array.from({ length: LIMITS.food.all }, (_, at) => ({
      foodId: labels[at % labels.length],
      look: look(at),
    })),
    meals: Array.from({ length: LIMITS.meal.all }, (_, at) => ({ id: `${at}`, look: look(at) })),
  };
}
