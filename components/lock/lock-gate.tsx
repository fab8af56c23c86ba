"use client";

import dynamic from "next/dynamic";
import { createContext, type ReactNode, use, useEffect, useState } from "react";
import { flushSync } from "react-dom";
import { wasAwayTooLong } from "@/lib/settings/pin-lock";
import { useLock } from "./use-lock";

const LockScreen = dynamic(async () => (await import("./lock-screen")).LockScreen, { ssr: false });

const SetUnlocked = createContext<(unlocked: boolean) => void>(() => {});

export function useSetUnlocked() {
  return use(SetUnlocked);
}

/** While locked, the app is not mounted at all, so there is nothing behind the PIN to uncover. */
export function LockGate({ children }: { readonly children: ReactNode }) {
  const { lock } = useLock();
  // In memory only: every launch, reload and new tab starts locked.
  const [unlocked, setUnlocked] = useState(false);
  const awayMinutes = unlocked ? lock?.awayMinutes : undefined;

  useEffect(() => {
    if (awayMinutes === undefined) return;
    let leftAt = Date.now();
    const follow = () => {
      if (document.hidden) leftAt = Date.now();
      else if (wasAwayTooLong(awayMinutes, leftAt, Date.now())) {
        // At once, so that the diary is gone before the page is next painted.
        flushSync(() => setUnlocked(false));
      }
    };
    document.addEventListener("visibilitychange", follow);
    return () => document.removeEventListener("visibilitychange", follow);
  }, [awayMinutes]);

  useEffect(() => {
    // Another tab erased the diary, and with it the key that this one still holds.
    const restart = (event: StorageEvent) => event.key === null && location.reload();
    addEventListener("storage", restart);
    return () => removeEventListener("storage", restart);
  }, []);

  if (lock && !unlocked) return <LockScreen onUnlock={() => setUnlocked(true)} />;
  return <SetUnlocked value={setUnlocked}>{children}</SetUnlocked>;
}
