import { useLiveQuery } from "dexie-react-hooks";
import { useTranslations } from "next-intl";
import { expenditureOn } from "@/lib/diary/expenditure";
import { bodyOn, chooseGoal, type Plan } from "@/lib/diary/profile";
import { canBeMeasured } from "@/lib/nutrition/measured-expenditure";
import { predictedExpenditure } from "@/lib/nutrition/predicted-expenditure";
import { store } from "@/lib/store/store";
import { Button } from "../ui/button";
import { SectionCard } from "../ui/section-card";
import { Skeleton } from "../ui/skeleton";
import { useToday } from "../ui/use-today";
import { useWrite } from "../ui/use-write";
import { ExpenditureFinding } from "./expenditure-finding";
import { ExpenditureOffer } from "./expenditure-offer";
import { ExpenditureWait } from "./expenditure-wait";

export function ExpenditureCard({ plan }: { readonly plan: Plan }) {
  const t = useTranslations("goals.expenditure");
  const today = useToday();
  const write = useWrite();
  const body = plan.profile && bodyOn(plan.profile, today);
  const predicted = body && predictedExpenditure(body);
  const found = useLiveQuery(() => expenditureOn(store, today, predicted), [today, predicted]);

  function finding() {
    if (body && !canBeMeasured(body)) return <p className="text-muted">{t("growing")}</p>;
    if (!found) return <Skeleton className="h-36" />;
    if (found.state === "measured") {
      return (
        <>
          <ExpenditureFinding found={found} />
          <ExpenditureOffer plan={plan} found={found} />
        </>
      );
    }
    if (found.state === "too-early") return <ExpenditureWait evidence={found} />;
    return <p className="text-pretty text-muted">{t("implausible")}</p>;
  }

  return (
    <SectionCard title={t("title")}>
      <div className="space-y-4">
        {finding()}
        {plan.goal?.chosen.expenditureKcal !== undefined && (
          <div className="space-y-2 border-t border-line pt-4">
            <p className="text-sm text-muted">{t("inUse")}</p>
            <Button onClick={() => write(chooseGoal(store, { expenditureKcal: undefined }, today))}>
              {t("revert")}
            </Button>
          </div>
        )}
      </div>
    </SectionCard>
  );
}
