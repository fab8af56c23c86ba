import { useMemo } from "react";
import { type LockKeeper, parseLock } from "@/lib/settings/pin-lock";
import { usePreference } from "../ui/use-preference";

export function useLock() {
  const [stored, store] = usePreference("lock");
  const lock = useMemo(() => parseLock(stored), [stored]);
  const keeper: LockKeeper = {
    // Read afresh, since another tab may have used up tries.
    read: () => parseLock(localStorage.getItem("lock")),
    write: (next) => store(JSON.stringify(next)),
  };
  return { lock, keeper, remove: () => store("") };
}
