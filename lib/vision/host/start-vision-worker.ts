import { type Connection, connect } from "../../workers/connection";
import type { VisionWorker } from "./vision.worker";

export function startVisionWorker(patienceMs?: number): Connection<VisionWorker> {
  return connect(new Worker(new URL("./vision.worker.ts", import.meta.url)), patienceMs);
}
