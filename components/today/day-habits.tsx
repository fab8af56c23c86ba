import { useTranslations } from "next-intl";
import type { Day } from "@/lib/store/day";
import { MoodRow } from "./mood-row";
import { WaterRow } from "./water-row";
import { WeightRow } from "./weight-row";

export function DayHabits({ day, waterGoal }: { day: Day; waterGoal: number | undefined }) {
  const t = useTranslations("today");
  return (
    <section aria-label={t("habits")} className="card divide-y divide-line pr-4 pl-5 *:py-3">
      <WaterRow day={day} goal={waterGoal} />
      <WeightRow day={day} />
      <MoodRow day={day} />
    </section>
  );
}
