import { useMemo } from "react";
import { type Display, parseDisplay } from "@/lib/settings/display";
import { usePreference } from "./use-preference";

/** Units and the hiding of calories. Read synchronously, so a hidden number never flashes up. */
export function useDisplay() {
  const [stored, store] = usePreference("display");
  const display = useMemo(() => parseDisplay(stored), [stored]);
  const change = (changes: Partial<Display>) => store(JSON.stringify({ ...display, ...changes }));
  return [display, change] as const;
}
