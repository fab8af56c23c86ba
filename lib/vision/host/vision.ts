import type { Recogniser } from "../recogniser";
import { fetchKit } from "./engine-kit";
import { runModel } from "./running-model";
import { enginesHere } from "./this-device";
import { visionClient } from "./vision-client";

const { ask, status, warmUp } = visionClient({ engines: enginesHere, fetchKit, runModel });

/** The recogniser, running in a worker. A rejection means manual entry; calling again retries. */
export const vision = {
  status,
  warmUp,
  /** Any method of the recogniser, by name. */
  ask,
  read: (...args: Parameters<Recogniser["read"]>) => ask("read", ...args),
};
