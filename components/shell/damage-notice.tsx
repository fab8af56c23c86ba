"use client";

import { TriangleAlert, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { useSyncExternalStore } from "react";
import { store } from "@/lib/store/store";
import { Callout } from "../ui/callout";
import { IconButton } from "../ui/icon-button";
import { usePreference } from "../ui/use-preference";

/** Says that records were left out. They stay damaged, so each is mentioned until dismissed only. */
export function DamageNotice() {
  const t = useTranslations();
  const { subscribe, get } = store.damaged;
  const damaged = useSyncExternalStore(subscribe, get, get);
  const [stored, setDismissed] = usePreference("damaged");
  const dismissed = stored?.split("\n") ?? [];
  const fresh = damaged.filter((id) => !dismissed.includes(id));
  if (fresh.length === 0) return null;
  return (
    <div className="mb-4">
      <Callout icon={TriangleAlert} role="alert">
        <div className="flex items-start gap-2">
          <p className="flex-1">{t("shell.damaged", { count: fresh.length })}</p>
          <IconButton
            icon={X}
            label={t("common.dismiss")}
            className="-my-3 -mr-3 shrink-0"
            onClick={() => setDismissed([...dismissed, ...fresh].join("\n"))}
          />
        </div>
      </Callout>
    </div>
  );
}
