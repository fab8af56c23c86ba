import * as ort from "onnxruntime-web";
import type { ModelRuntime } from "../runtime";
import { startOnnxRuntime } from "./onnx-runtime";

/** The same WASM build as a phone's baseline, so that the two give the same answers. */
export function startNodeRuntime(model: Uint8Array): Promise<ModelRuntime> {
  ort.env.wasm.numThreads = 1;
  return startOnnxRuntime(ort, model, "wasm");
}
