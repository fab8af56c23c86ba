import { Pencil, Target } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { Link } from "@/i18n/navigation";
import type { Plan } from "@/lib/diary/profile";
import { isSetByHand } from "@/lib/nutrition/daily-goal";
import { Button } from "../ui/button";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { FactList } from "../ui/fact-list";
import { SectionCard } from "../ui/section-card";
import { useWording } from "../ui/use-wording";
import { GoalFigures } from "./goal-figures";
import { GoalSheet } from "./goal-sheet";

export function GoalCard({ plan }: { readonly plan: Plan }) {
  const t = useTranslations();
  const wording = useWording();
  const [editing, setEditing] = useState(false);
  const { profile, goal } = plan;
  const edit = () => setEditing(true);

  return (
    <>
      {goal ? (
        <SectionCard
          title={t("profile.goal.title")}
          action={
            <Button look="soft" icon={Pencil} onClick={edit}>
              {t("me.edit")}
            </Button>
          }
        >
          <GoalFigures goal={goal} profile={profile} />
          <FactList
            className="mt-3 -mb-2"
            facts={[
              [t("goals.method"), t(isSetByHand(goal.chosen) ? "goals.byHand" : "goals.byProfile")],
              [t("profile.aim"), profile && t(`profile.aims.${profile.aim}.name`)],
              [t("profile.goalWeight"), goal.goalWeightKg && wording.bodyWeight(goal.goalWeightKg)],
              [t("goals.waterADay"), wording.water(goal.waterMl)],
            ]}
          />
        </SectionCard>
      ) : (
        <div className="card">
          <EmptyState icon={Target} title={t("me.noGoal.title")} text={t("me.noGoal.text")}>
            <Link href="/welcome" className={buttonStyle({ look: "primary" })}>
              {t("profile.setGoal")}
            </Link>
            <Button onClick={edit}>{t("goals.enterByHand")}</Button>
          </EmptyState>
        </div>
      )}
      {editing && <GoalSheet saved={plan} onClose={() => setEditing(false)} />}
    </>
  );
}
