import { discard } from "../../offline/download";
import { largeFiles } from "../../offline/large-files";
import { BASELINE, WEBGPU } from "./engine";
import { type EngineKit, fetchKit } from "./engine-kit";
import { startVisionWorker } from "./start-vision-worker";
import { engineSetting, enginesHere, probation } from "./this-device";
import { vision } from "./vision";

/** Parts of `navigator` that only some browsers have. */
interface Extras {
  gpu?: { requestAdapter(): Promise<{ info?: { isFallbackAdapter?: boolean } } | null> };
  connection?: { saveData?: boolean; type?: string };
}

/** Nobody waits for the trial, and compiling shaders for the first time can take minutes. */
const TRIAL_PATIENCE_MS = 8 * 60_000;

/** A bad driver takes the tab with it, so no trial starts once the user has turned to a photo. */
const isIdle = () => vision.status.get().state === "idle";

/** Gives WebGPU its one trial: it must match the known answer, and run faster than WASM. */
export async function tryWebgpu(): Promise<void> {
  if (probation.standing() !== "untried" || !(await isWorthTrying())) return;
  // Fetched first, so that a lost connection is not held against the graphics card.
  const [wasm, webgpu] = await Promise.all([
    fetchKit(enginesHere()[0] ?? BASELINE),
    fetchKit(WEBGPU),
  ]);
  if (!isIdle()) return;
  const timed = engineSetting() !== "webgpu";
  const toBeat = timed ? await examine(wasm, timed) : Number.POSITIVE_INFINITY;
  if (!isIdle()) return;
  try {
    await probation.attempt(async () => {
      if ((await examine(webgpu, timed)) >= toBeat) {
        throw new Error("WebGPU is no faster than WASM.");
      }
    });
  } catch (reason) {
    console.info("Photos will be read with WASM.", reason);
    await discard(largeFiles.webgpuBinary);
  }
}

async function isWorthTrying(): Promise<boolean> {
  const { gpu, connection } = navigator as Extras;
  const setting = engineSetting();
  if (setting) return setting === "webgpu" && Boolean(await gpu?.requestAdapter());
  // On WebKit it leaks until the tab dies, which no single answer would show.
  if (navigator.vendor.startsWith("Apple")) return false;
  // The build is another 29 MB.
  if (connection?.saveData || connection?.type === "cellular") return false;
  const adapter = await gpu?.requestAdapter();
  return Boolean(adapter && !adapter.info?.isFallbackAdapter);
}

async function examine(kit: EngineKit, timed: boolean): Promise<number> {
  const worker = startVisionWorker(TRIAL_PATIENCE_MS);
  try {
    return await worker.call((api) => api.examine(kit, timed));
  } finally {
    worker.close();
  }
}
