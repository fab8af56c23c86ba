import { expose } from "comlink";
import { CATALOGUE_FILES, parseCatalogueFile } from "../../foods/catalogue-file";
import { matchesKnownAnswer } from "../known-answer";
import { parseManifest } from "../manifest";
import { createRecogniser, type Recogniser } from "../recogniser";
import { startBrowserRuntime } from "./browser-runtime";
import type { EngineKit } from "./engine-kit";

let recogniser: Recogniser | undefined;

async function everydayFoods() {
  const response = await fetch(new URL(`/${CATALOGUE_FILES.everyday}`, location.origin));
  if (!response.ok) throw new Error(`${response.url}: HTTP ${response.status}`);
  return new Map(parseCatalogueFile(await response.text()).map((food) => [food.id, food]));
}

async function load(kit: EngineKit) {
  const manifest = parseManifest(JSON.parse(await kit.manifest.text()));
  return { manifest, runtime: await startBrowserRuntime(kit) };
}

const api = {
  async start(kit: EngineKit): Promise<void> {
    const [model, foods] = await Promise.all([load(kit), everydayFoods()]);
    recogniser = createRecogniser({ ...model, foods: (id) => foods.get(id) });
  },

  /** Calls a method of the recogniser. The client's signature keeps the types. */
  async ask(method: keyof Recogniser, args: unknown[]): Promise<unknown> {
    if (!recogniser) throw new Error("The model has not been started.");
    return Reflect.apply(recogniser[method], recogniser, args);
  },

  /** Throws if the engine misses the known answer. If `timed`, gives a warm run's milliseconds. */
  async examine(kit: EngineKit, timed: boolean): Promise<number> {
    const { runtime, manifest } = await load(kit);
    if (!(await matchesKnownAnswer(runtime, manifest))) {
      throw new Error(`${kit.engine.provider} gave a wrong answer.`);
    }
    if (!timed) return 0;
    // The known answer's input is too small to time: a graphics card would show only its overhead.
    const photoSized = { data: new Float32Array(3 * 256 * 256), dims: [1, 3, 256, 256] };
    await runtime.run(photoSized);
    const start = performance.now();
    await runtime.run(photoSized);
    return performance.now() - start;
  },
};

export type VisionWorker = typeof api;
expose(api);
