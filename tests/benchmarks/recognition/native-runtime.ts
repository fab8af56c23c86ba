import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { env } from "onnxruntime-web";
import { startOnnxRuntime } from "../../../lib/vision/host/onnx-runtime";
import { run } from "../../../scripts/setup/run";
import { ROOT } from "../../../server/project";

/** No dependency of the project: it weighs some hundred megabytes, and only this benchmark uses it. */
function nativeOnnxRuntime() {
  const version = env.versions.web;
  const folder = path.join(ROOT, "node_modules/.cache", `onnxruntime-node-${version}`);
  const installed = path.join(folder, "node_modules/onnxruntime-node");
  if (!existsSync(installed)) {
    mkdirSync(folder, { recursive: true });
    // Its install script only fetches the libraries for graphics cards.
    const flags = ["--prefix", folder, "--no-save", "--ignore-scripts"];
    if (!run("npm", ["install", ...flags, `onnxruntime-node@${version}`])) {
      throw new Error("onnxruntime-node could not be installed. Leave it out with --no-native.");
    }
  }
  return createRequire(import.meta.url)(installed);
}

export function startNativeRuntime(model: Uint8Array, threads: number) {
  process.env.ORT_DISABLE_TELEMETRY = "1";
  const { InferenceSession, Tensor } = nativeOnnxRuntime();
  const onProcessor = { executionProviders: ["cpu"], intraOpNumThreads: threads };
  const create = (bytes, options) => InferenceSession.create(bytes, { ...options, ...onProcessor });
  return startOnnxRuntime({ InferenceSession: { create }, Tensor }, model, "wasm");
}
