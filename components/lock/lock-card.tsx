import { LockKeyhole } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { useState } from "react";
import { AWAY_MINUTES } from "@/lib/settings/pin-lock";
import { Button } from "../ui/button";
import { SectionCard } from "../ui/section-card";
import { Segmented } from "../ui/segmented";
import { Sheet } from "../ui/sheet";
import { useSetUnlocked } from "./lock-gate";
import { NewPinSheet } from "./new-pin-sheet";
import { PinCheck } from "./pin-check";
import { useLock } from "./use-lock";

export function LockCard() {
  const t = useTranslations("lock");
  const format = useFormatter();
  const { lock, keeper, remove } = useLock();
  const setUnlocked = useSetUnlocked();
  const [step, setStep] = useState<"set" | "change" | "remove">();
  const close = () => setStep(undefined);

  function proceed() {
    if (step === "change") return setStep("set");
    remove();
    close();
  }

  return (
    <SectionCard title={t("title")}>
      <div className="space-y-4">
        <p className="text-sm text-pretty text-muted">{t("protects")}</p>
        {lock ? (
          <>
            <Segmented
              label={t("away")}
              options={AWAY_MINUTES.map(String)}
              nameOf={(minutes) => format.number(+minutes, { style: "unit", unit: "minute" })}
              value={String(lock.awayMinutes)}
              onChange={(minutes) => keeper.write({ ...lock, awayMinutes: Number(minutes) })}
            />
            <div className="flex flex-wrap gap-2">
              <Button look="soft" icon={LockKeyhole} onClick={() => setUnlocked(false)}>
                {t("now")}
              </Button>
              <Button onClick={() => setStep("change")}>{t("change")}</Button>
              <Button onClick={() => setStep("remove")}>{t("remove")}</Button>
            </div>
          </>
        ) : (
          <Button look="soft" icon={LockKeyhole} onClick={() => setStep("set")}>
            {t("set")}
          </Button>
        )}
      </div>
      {step === "set" && <NewPinSheet onClose={close} />}
      {step && step !== "set" && (
        <Sheet title={t(step)} onClose={close}>
          <PinCheck action={t("continue")} onRight={proceed} />
        </Sheet>
      )}
    </SectionCard>
  );
}
