"use client";

import { LockKeyhole } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useSyncExternalStore } from "react";
import { EmptyState } from "../ui/empty-state";

const neverChanges = () => () => {};

/**
 * Pages are built ahead of time, knowing neither the date, the query string nor the diary.
 * This shows `fallback` in their place, and `children` once in the browser.
 */
export function OnDevice({ fallback, children }: { fallback: ReactNode; children: ReactNode }) {
  const t = useTranslations("shell.insecure");
  const secure = useSyncExternalStore(
    neverChanges,
    () => isSecureContext,
    () => undefined,
  );
  if (secure === undefined) return fallback;
  // Browsers withhold encryption and the camera from plain HTTP.
  if (!secure)
    return <EmptyState heading="h1" icon={LockKeyhole} title={t("title")} text={t("text")} />;
  return children;
}
