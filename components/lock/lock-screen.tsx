import { LockKeyhole } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { ForgottenPinSheet } from "./forgotten-pin-sheet";
import { PinCheck } from "./pin-check";

export function LockScreen({ onUnlock }: { readonly onUnlock: () => void }) {
  const t = useTranslations("lock");
  const [forgotten, setForgotten] = useState(false);
  return (
    <main className="mx-auto flex min-h-dvh max-w-xs flex-col justify-center gap-3 px-4 pb-24">
      <EmptyState heading="h1" icon={LockKeyhole} title={t("locked")} text={t("enter")} />
      <PinCheck action={t("unlock")} onRight={onUnlock} />
      <Button look="quiet" onClick={() => setForgotten(true)}>
        {t("forgotten.title")}
      </Button>
      {forgotten && <ForgottenPinSheet onClose={() => setForgotten(false)} />}
    </main>
  );
}
