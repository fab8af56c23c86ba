import type { ModelManifest } from "./manifest";
import type { ModelRuntime } from "./runtime";

const SIDE = 96;
const SAMPLES = 8;

/** Whether the runtime gives, for a fixed pattern, what the model gave when it was exported. */
export async function matchesKnownAnswer(
  runtime: ModelRuntime,
  manifest: ModelManifest,
): Promise<boolean> {
  const data = new Float32Array(3 * SIDE * SIDE).map((_, index) => Math.sin(index * 0.37));
  const outputs = await runtime.run({ data, dims: [1, 3, SIDE, SIDE] });
  return Object.entries(manifest.knownAnswer).every(([name, expected]) => {
    const values = outputs[name]?.data ?? [];
    const every = Math.max(1, Math.floor(values.length / SAMPLES));
    return expected.every((value, index) => {
      const error = Math.abs((values[index * every] ?? Number.NaN) - value);
      return error <= 0.01 + 0.01 * Math.abs(value);
    });
  });
}
