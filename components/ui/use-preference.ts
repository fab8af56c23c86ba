import { useSyncExternalStore } from "react";

export const PREFERENCE_EVENT = "preference";

function watchPreferences(onChange: () => void) {
  addEventListener("storage", onChange);
  addEventListener(PREFERENCE_EVENT, onChange);
  return () => {
    removeEventListener("storage", onChange);
    removeEventListener(PREFERENCE_EVENT, onChange);
  };
}

type Key = "theme" | "welcome" | "display" | "lock" | "damaged";

/** A setting of this browser. It is not sealed: anything personal belongs in a record. */
export function usePreference(key: Key) {
  const value = useSyncExternalStore(
    watchPreferences,
    () => localStorage.getItem(key),
    () => null,
  );
  function set(next: string) {
    localStorage.setItem(key, next);
    dispatchEvent(new Event(PREFERENCE_EVENT));
  }
  return [value, set] as const;
}
