import { useLiveQuery } from "dexie-react-hooks";
import { useTranslations } from "next-intl";
import { goalAfter, readPlan } from "@/lib/diary/profile";
import type { GoalChoices } from "@/lib/nutrition/daily-goal";
import type { Profile } from "@/lib/store/kinds/profile";
import { store } from "@/lib/store/store";
import { GoalFigures } from "../goals/goal-figures";
import { useToday } from "../ui/use-today";

interface Props {
  readonly profile: Profile | undefined;
  readonly choices?: GoalChoices;
}

/** The goal that saving would give, and why. */
export function GoalPreview({ profile, choices = {} }: Props) {
  const t = useTranslations("profile.goal");
  const today = useToday();
  const saved = useLiveQuery(() => readPlan(store, today), [today]);
  const goal = saved && goalAfter(saved, { profile, choices }, today);
  if (!goal) return null;
  return (
    <div role="status" className="rounded-2xl border border-line bg-card p-5">
      <p className="text-sm font-semibold">{t("title")}</p>
      <GoalFigures goal={goal} profile={profile} />
    </div>
  );
}
