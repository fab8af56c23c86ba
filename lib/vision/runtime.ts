export interface Tensor {
  readonly data: Float32Array;
  readonly dims: readonly number[];
}

/** All that the pipeline asks of ONNX Runtime, so that WASM, WebGPU and native builds are interchangeable. */
export interface ModelRuntime {
  /** Runs the model on its one input, `pixels`, and returns every output by name. */
  run(pixels: Tensor): Promise<Record<string, Tensor>>;
  release(): Promise<void>;
}
