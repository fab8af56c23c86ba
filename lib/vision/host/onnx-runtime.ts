import type * as Ort from "onnxruntime-web";
import type { ModelRuntime, Tensor } from "../runtime";

/** A `ModelRuntime` over any build of ONNX Runtime: they all share one interface. */
export async function startOnnxRuntime(
  ort: Pick<typeof Ort, "InferenceSession" | "Tensor">,
  model: Uint8Array,
  provider: "wasm" | "webgpu",
): Promise<ModelRuntime> {
  const session = await ort.InferenceSession.create(model, {
    executionProviders: [provider],
    logSeverityLevel: 3,
  });

  async function run({ data, dims }: Tensor): Promise<Record<string, Tensor>> {
    const outputs = await session.run({ pixels: new ort.Tensor("float32", data, dims) });
    return Object.fromEntries(
      Object.entries(outputs).map(([name, { data, dims }]) => {
        if (!(data instanceof Float32Array)) throw new Error(`Output ${name} is not float32.`);
        return [name, { data, dims }];
      }),
    );
  }

  // A session refuses a second run while one is under way.
  let last: Promise<unknown> = Promise.resolve();
  function inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = last.then(job);
    last = result.catch(() => undefined);
    return result;
  }

  return {
    run: (pixels) => inTurn(() => run(pixels)),
    release: () => inTurn(() => session.release()),
  };
}
