import { useTranslations } from "next-intl";
import { type Evidence, EXPENDITURE_DAYS, NEEDED } from "@/lib/nutrition/measured-expenditure";
import { Meter } from "../ui/meter";

/** Says what is still missing, and shows no figure until then. */
export function ExpenditureWait({ evidence }: { readonly evidence: Evidence }) {
  const t = useTranslations("goals.expenditure");
  const steps = [
    ["fullDays", evidence.fullDays, evidence.fullDaysNeeded],
    ["weighIns", evidence.weighIns, NEEDED.weighIns],
  ] as const;
  return (
    <>
      <div>
        <p className="text-xl font-bold tracking-tight">{t("tooEarly")}</p>
        <p className="mt-1 text-sm text-pretty text-muted">
          {t("howTo", { days: EXPENDITURE_DAYS })}
        </p>
      </div>
      {steps.map(([name, have, need]) => (
        <div key={name} className="space-y-1.5">
          <p className="flex justify-between gap-3 text-sm">
            {t(name)}
            <span className="font-semibold whitespace-nowrap tabular-nums">
              {t("soFar", { have: Math.min(have, need), need })}
            </span>
          </p>
          <Meter fraction={have / need} />
        </div>
      ))}
      {evidence.ignoredDays > 0 && (
        <p className="text-sm text-muted">{t("ignored", { count: evidence.ignoredDays })}</p>
      )}
    </>
  );
}
