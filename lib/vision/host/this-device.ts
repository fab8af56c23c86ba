import { largeFiles } from "../../offline/large-files";
import { ENGINE_SETTING, type Engine, enginesFor } from "./engine";
import { webgpuProbation } from "./probation";

/** Where localStorage is blocked, nothing is on record, and a write throws before any risk is run. */
const storage = {
  getItem(key: string) {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  },
  setItem: (key: string, value: string) => localStorage.setItem(key, value),
};

export const probation = webgpuProbation(
  storage,
  `${largeFiles.model.url} ${largeFiles.webgpuBinary.url}`,
);

export const engineSetting = () => storage.getItem(ENGINE_SETTING);

export function enginesHere(): Engine[] {
  return enginesFor({
    isolated: crossOriginIsolated,
    cores: navigator.hardwareConcurrency || 1,
    webgpuProven: probation.standing() === "proven",
    setting: engineSetting(),
  });
}
