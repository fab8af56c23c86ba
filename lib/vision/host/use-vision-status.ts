import { useSyncExternalStore } from "react";
import { vision } from "./vision";
import type { VisionStatus } from "./vision-client";

export type { VisionStatus };

const IDLE: VisionStatus = { state: "idle" };

export function useVisionStatus(): VisionStatus {
  return useSyncExternalStore(vision.status.subscribe, vision.status.get, () => IDLE);
}
