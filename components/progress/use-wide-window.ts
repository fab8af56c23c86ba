import { useSyncExternalStore } from "react";

/** Tailwind's `xl`. */
const WIDE = "(min-width: 80rem)";

function watchWidth(onChange: () => void) {
  const query = matchMedia(WIDE);
  query.addEventListener("change", onChange);
  return () => query.removeEventListener("change", onChange);
}

export function useWideWindow(): boolean {
  return useSyncExternalStore(watchWidth, () => matchMedia(WIDE).matches);
}
