"use client";

import { useLocale } from "next-intl";
import { createContext, type ReactNode, use, useEffect } from "react";
import { studyAfterUpdate } from "@/lib/learning/after-update";
import { useOfflineApp } from "@/lib/offline/use-offline-app";
import { store } from "@/lib/store/store";
import { eraseExpired } from "@/lib/store/tombstones";

const OfflineApp = createContext<ReturnType<typeof useOfflineApp> | undefined>(undefined);

export function useOfflineStatus() {
  return use(OfflineApp);
}

/** What runs once a visit, whichever page it starts on. */
export function Upkeep({ children }: { readonly children: ReactNode }) {
  const offlineApp = useOfflineApp(useLocale());
  useEffect(() => {
    // Nothing is lost if this fails: it runs again on the next visit.
    eraseExpired(store).catch((error) => console.error("Old deletions were not erased.", error));
    studyAfterUpdate().catch((error) => console.error("Lessons were not renewed.", error));
  }, []);
  return <OfflineApp value={offlineApp}>{children}</OfflineApp>;
}
