import type * as Ort from "onnxruntime-web";
import type { ModelRuntime } from "../runtime";
import type { EngineKit } from "./engine-kit";
import { startOnnxRuntime } from "./onnx-runtime";

/** Once per worker: ONNX Runtime fixes its threads at the first start, and never retries a failed one. */
export async function startBrowserRuntime(kit: EngineKit): Promise<ModelRuntime> {
  // Unbundled, because its threads start by loading this same script from its own address.
  const ort: typeof Ort = await import(/* webpackIgnore: true */ kit.scriptUrl);
  ort.env.logLevel = "error";
  ort.env.wasm.numThreads = kit.engine.threads;
  ort.env.wasm.wasmBinary = await kit.binary.arrayBuffer();
  // A thread that cannot start never says so.
  if (kit.engine.threads > 1) ort.env.wasm.initTimeout = 15_000;
  const model = new Uint8Array(await kit.model.arrayBuffer());
  const runtime = await startOnnxRuntime(ort, model, kit.engine.provider);
  ort.env.wasm.wasmBinary = undefined;
  return runtime;
}
