/** What runs the model. */
export interface Engine {
  readonly provider: "wasm" | "webgpu";
  readonly threads: number;
}

export const BASELINE: Engine = { provider: "wasm", threads: 1 };
export const WEBGPU: Engine = { provider: "webgpu", threads: 1 };

/** A localStorage key for benchmarks and fault-finding: "wasm:1", "wasm:4" or "webgpu". */
export const ENGINE_SETTING = "food-magic:engine";

export interface Device {
  readonly isolated: boolean;
  readonly cores: number;
  readonly webgpuProven: boolean;
  readonly setting: string | null;
}

/** The engines to try, best first. The last is always the baseline. */
export function enginesFor({ isolated, cores, webgpuProven, setting }: Device): Engine[] {
  const forced = Number(setting?.match(/^wasm:([1-9]\d?)$/)?.[1]);
  // Half of a phone's cores are slow ones, and a run waits for its slowest thread.
  const threads = isolated ? forced || Math.min(4, Math.ceil(cores / 2)) : 1;
  return [
    ...(webgpuProven && !forced ? [WEBGPU] : []),
    ...(threads > 1 ? [{ ...BASELINE, threads }] : []),
    BASELINE,
  ];
}
