"use client";

import { useTranslations } from "next-intl";
import { Button } from "../ui/button";
import { useOfflineStatus } from "./upkeep";

/** Only tab screens show it, so an update never interrupts an edit. */
export function UpdatePrompt() {
  const t = useTranslations("shell.update");
  const app = useOfflineStatus();
  if (!app?.updateReady) return null;
  return (
    <div
      role="status"
      className="mb-4 flex items-center justify-between gap-3 rounded-2xl bg-accent-wash py-2 pr-2 pl-4"
    >
      <p className="text-sm font-medium">{t("ready")}</p>
      <Button look="primary" onClick={app.applyUpdate}>
        {t("apply")}
      </Button>
    </div>
  );
}
