import { useTranslations } from "next-intl";
import { goalToOffer } from "@/lib/diary/expenditure";
import { chooseGoal, type Plan } from "@/lib/diary/profile";
import type { Measurement } from "@/lib/nutrition/measured-expenditure";
import { store } from "@/lib/store/store";
import { Button } from "../ui/button";
import { useToast } from "../ui/toasts";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";
import { useWrite } from "../ui/use-write";

/** A measurement never changes the goal by itself: this asks. */
export function ExpenditureOffer({ plan, found }: { plan: Plan; found: Measurement }) {
  const t = useTranslations("goals.expenditure");
  const wording = useWording();
  const today = useToday();
  const toast = useToast();
  const write = useWrite();
  const offered = goalToOffer(plan, found, today);
  if (!offered || !plan.goal) return null;

  async function accept() {
    const saved = await write(chooseGoal(store, { expenditureKcal: found.kcal }, today));
    if (saved) toast({ text: t("accepted") });
  }

  return (
    <div className="space-y-3 rounded-2xl bg-accent-wash p-4">
      <p className="font-medium text-pretty">
        {wording.showsEnergy
          ? t("offer", { from: wording.kcal(plan.goal.kcal), to: wording.kcal(offered.kcal) })
          : t(offered.kcal > plan.goal.kcal ? "offerMore" : "offerLess")}
      </p>
      <Button look="primary" onClick={accept}>
        {t("accept")}
      </Button>
    </div>
  );
}
