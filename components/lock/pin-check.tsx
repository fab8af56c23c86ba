import { useFormatter, useTranslations } from "next-intl";
import { type FormEvent, useEffect, useState } from "react";
import { tryPin, waitMs } from "@/lib/settings/pin-lock";
import { Button } from "../ui/button";
import { FieldProblem } from "../ui/field-problem";
import { PinField } from "./pin-field";
import { useLock } from "./use-lock";

/** Asks for the PIN. Every place that does shares one count of wrong tries. */
export function PinCheck({ action, onRight }: { action: string; onRight: () => void }) {
  const t = useTranslations("lock");
  const format = useFormatter();
  const { lock, keeper } = useLock();
  const [pin, setPin] = useState("");
  const [state, setState] = useState<"typing" | "checking" | "wrong">("typing");
  const [now, setNow] = useState(Date.now);
  const wait = lock && state !== "checking" ? waitMs(lock, now) : 0;

  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);

  async function submit(event: FormEvent) {
    event.preventDefault();
    if (pin === "" || state === "checking") return;
    setState("checking");
    const outcome = await tryPin(keeper, pin, Date.now());
    if (outcome === "right") return onRight();
    setPin("");
    setNow(Date.now());
    setState("wrong");
  }

  function problem() {
    if (wait === 0) return state === "wrong" ? t("wrong") : undefined;
    const minutes = Math.ceil(wait / 60_000);
    const time = format.number(minutes, { style: "unit", unit: "minute", unitDisplay: "long" });
    return t("wait", { time });
  }

  const shownProblem = problem();
  return (
    <form onSubmit={submit} className="space-y-4 pt-1 text-left">
      <div>
        <PinField autoFocus data-autofocus label={t("pin")} value={pin} onChange={setPin} />
        {shownProblem && <FieldProblem>{shownProblem}</FieldProblem>}
      </div>
      <Button type="submit" look="primary" size="large" className="w-full" disabled={wait > 0}>
        {action}
      </Button>
    </form>
  );
}
