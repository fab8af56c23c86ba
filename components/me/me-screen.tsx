"use client";

import { useLiveQuery } from "dexie-react-hooks";
import { useTranslations } from "next-intl";
import { goalOn, readProfile } from "@/lib/diary/profile";
import { store } from "@/lib/store/store";
import { useToday } from "../ui/use-today";
import { AboutCard } from "./about-card";
import { DeletedMeals } from "./deleted-meals";
import { GoalCard } from "./goal-card";
import { MeSkeleton } from "./me-skeleton";
import { ProfileCard } from "./profile-card";
import { SettingsCard } from "./settings-card";

export function MeScreen() {
  const t = useTranslations("shell.titles");
  const today = useToday();
  const me = useLiveQuery(async () => {
    const [profile, goal] = await Promise.all([readProfile(store), goalOn(store, today)]);
    return { profile, goal };
  }, [today]);
  if (!me) return <MeSkeleton />;

  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-2 lg:gap-6">
      <h1 className="pl-1 text-3xl font-bold tracking-tight lg:col-span-2 lg:text-4xl">
        {t("me")}
      </h1>
      <div className="space-y-4 lg:space-y-6">
        <GoalCard goal={me.goal} />
        {me.profile && <ProfileCard profile={me.profile} />}
      </div>
      <div className="space-y-4 lg:space-y-6">
        <SettingsCard />
        <DeletedMeals />
        <AboutCard />
      </div>
    </div>
  );
}
