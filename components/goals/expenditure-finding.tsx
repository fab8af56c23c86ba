import { SignalHigh, SignalLow, SignalMedium } from "lucide-react";
import { useTranslations } from "next-intl";
import type { Measurement } from "@/lib/nutrition/measured-expenditure";
import { useWording } from "../ui/use-wording";

const ICONS = { rough: SignalLow, fair: SignalMedium, good: SignalHigh };

export function ExpenditureFinding({ found }: { readonly found: Measurement }) {
  const t = useTranslations("goals.expenditure");
  const wording = useWording();
  const { kcal, marginKcal, sureness, fullDays, weighIns, ignoredDays } = found;
  const Icon = ICONS[sureness];
  return (
    <div className="space-y-2">
      <div className="flex flex-wrap items-center justify-between gap-2">
        {wording.showsEnergy && (
          <p className="text-3xl font-bold tracking-tight tabular-nums">{wording.kcal(kcal)}</p>
        )}
        <p className="flex items-center gap-1.5 rounded-full bg-well px-3 py-1.5 text-sm font-semibold">
          <Icon size={16} className="text-accent" />
          {t(`sureness.${sureness}`)}
        </p>
      </div>
      {wording.showsEnergy && (
        <p>{t("range", { range: wording.kcalRange(kcal - marginKcal, kcal + marginKcal) })}</p>
      )}
      <div className="space-y-1 text-sm text-pretty text-muted">
        <p>{t("basis", { days: fullDays, weighIns })}</p>
        {ignoredDays > 0 && <p>{t("ignored", { count: ignoredDays })}</p>}
        <p>{t(sureness === "rough" ? "keepGoing" : "caveat")}</p>
      </div>
    </div>
  );
}
