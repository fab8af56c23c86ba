import { TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { flushSync } from "react-dom";
import { AWAY_MINUTES, isPin, newLock, PIN_DIGITS } from "@/lib/settings/pin-lock";
import { Callout } from "../ui/callout";
import { SheetForm } from "../ui/sheet-form";
import { useSetUnlocked } from "./lock-gate";
import { PinField } from "./pin-field";
import { useLock } from "./use-lock";

export function NewPinSheet({ onClose }: { readonly onClose: () => void }) {
  const t = useTranslations("lock");
  const { lock, keeper } = useLock();
  const setUnlocked = useSetUnlocked();
  const [pin, setPin] = useState("");
  const [again, setAgain] = useState("");

  async function save() {
    const next = await newLock(pin, lock?.awayMinutes ?? AWAY_MINUTES[0]);
    // Unlocked first, or the new lock would shut on the person setting it.
    flushSync(() => setUnlocked(true));
    keeper.write(next);
  }

  return (
    <SheetForm title={t("set")} onClose={onClose} onSave={save}>
      <PinField
        data-autofocus
        label={t("newPin")}
        value={pin}
        problem={isPin(pin) ? undefined : t("digits", PIN_DIGITS)}
        onChange={setPin}
      />
      <PinField
        label={t("again")}
        value={again}
        problem={again === pin ? undefined : t("differs")}
        onChange={setAgain}
      />
      <Callout icon={TriangleAlert}>{t("remember")}</Callout>
    </SheetForm>
  );
}
