import { observable } from "../../workers/observable";
import { type Pixels, READING_SIDE } from "../pixels";
import type { Recogniser } from "../recogniser";
import type { Engine } from "./engine";
import type { RunningModel } from "./running-model";

export type VisionStatus =
  | { readonly state: "idle" | "starting" | "failed" }
  | { readonly state: "downloading"; readonly fraction: number }
  | { readonly state: "ready"; readonly engine: Engine };

export interface VisionHost<Kit> {
  /** Best first. */
  engines(): Engine[];
  fetchKit(engine: Engine, onProgress: (fraction: number) => void): Promise<Kit>;
  runModel(kit: Kit): Promise<RunningModel>;
}

/** Starts the model when first needed, and falls back from engine to engine down to the baseline. */
export function visionClient<Kit>(host: VisionHost<Kit>) {
  const status = observable<VisionStatus>({ state: "idle" });
  let running: Promise<RunningModel> | undefined;
  let untried: Engine[] = [];
  let asking = 0;

  function showProgress(exact: number) {
    const fraction = Math.floor(exact * 100) / 100;
    const shown = status.get();
    // One file may go on arriving after another has failed.
    if (shown.state === "failed" || shown.state === "ready") return;
    if (shown.state !== "downloading" || fraction > shown.fraction) {
      status.set({ state: "downloading", fraction });
    }
  }

  async function start(engines: Engine[]): Promise<RunningModel> {
    let failure: unknown;
    for (const [index, engine] of engines.entries()) {
      try {
        status.set({ state: "starting" });
        const kit = await host.fetchKit(engine, showProgress);
        status.set({ state: "starting" });
        const model = await host.runModel(kit);
        untried = engines.slice(index + 1);
        status.set({ state: "ready", engine });
        return model;
      } catch (error) {
        failure = error;
      }
    }
    giveUp();
    throw failure;
  }

  function giveUp() {
    running = undefined;
    status.set({ state: "failed" });
  }

  async function askUntilAnswered(method: keyof Recogniser, args: unknown[]): Promise<unknown> {
    running ??= start(host.engines());
    const asked = running;
    const model = await asked;
    try {
      return await model.ask(method, args);
    } catch (error) {
      // Calls that fail together move on by one engine, not one each.
      if (running === asked) {
        model.stop();
        if (untried.length > 0) running = start(untried);
        else giveUp();
      }
      if (!running) throw error;
      return askUntilAnswered(method, args);
    }
  }

  return {
    status,

    /** Rejects once no engine is left. The next call then starts afresh. */
    async ask<Method extends keyof Recogniser>(
      method: Method,
      ...args: Parameters<Recogniser[Method]>
    ) {
      asking++;
      try {
        return (await askUntilAnswered(method, args)) as Awaited<ReturnType<Recogniser[Method]>>;
      } finally {
        asking--;
      }
    },

    /** Loads the model and reads a blank, since the first run is much the slowest. */
    warmUp(): void {
      if (running) return;
      running = start(host.engines());
      running
        .then(() => asking === 0 && askUntilAnswered("read", [blankPhoto()]))
        // The status already says so.
        .catch(() => undefined);
    },
  };
}

function blankPhoto(): Pixels {
  const [width, height] = [READING_SIDE, (READING_SIDE * 3) / 4];
  return { data: new Uint8ClampedArray(width * height * 4).fill(128), width, height };
}
