import type { Recogniser } from "../recogniser";
import type { Engine } from "./engine";
import type { EngineKit } from "./engine-kit";
import { startVisionWorker } from "./start-vision-worker";
import { probation } from "./this-device";

/** A worker with the model loaded. */
export interface RunningModel {
  readonly engine: Engine;
  ask(method: keyof Recogniser, args: unknown[]): Promise<unknown>;
  stop(): void;
}

export async function runModel(kit: EngineKit): Promise<RunningModel> {
  const { engine } = kit;
  const worker = startVisionWorker();
  const call: typeof worker.call =
    engine.provider === "webgpu" ? (job) => probation.attempt(() => worker.call(job)) : worker.call;
  try {
    await call((api) => api.start(kit));
  } catch (error) {
    worker.close();
    throw error;
  }
  return {
    engine,
    ask: (method, args) => call((api) => api.ask(method, args)),
    stop: worker.close,
  };
}
