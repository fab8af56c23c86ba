import { ChartLine } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Link } from "@/i18n/navigation";
import type { LoggedWeight } from "@/lib/diary/weights";
import { buttonStyle } from "../ui/button-style";
import { FactList } from "../ui/fact-list";
import { SectionCard } from "../ui/section-card";
import { useWording } from "../ui/use-wording";

interface Props {
  readonly latest: LoggedWeight;
  readonly goalKg: number | undefined;
  readonly action: ReactNode;
}

export function WeightSummary({ latest, goalKg, action }: Props) {
  const t = useTranslations();
  const wording = useWording();
  const { trendKg, kgAWeek } = latest;
  const change = kgAWeek === undefined ? t("weight.tooEarly") : wording.weightChange(kgAWeek);
  return (
    <SectionCard title={t("weight.trend")} action={action}>
      <p className="text-4xl font-bold tracking-tight text-accent tabular-nums">
        {wording.bodyWeight(trendKg)}
      </p>
      <p className="mt-1 text-sm text-pretty text-muted">{t("weight.trendIs")}</p>
      <FactList
        className="my-2"
        facts={[
          [t("weight.aWeek"), change],
          [t("profile.goalWeight"), goalKg && wording.bodyWeight(goalKg)],
          [t("weight.fromGoal"), goalKg && wording.bodyWeight(Math.abs(goalKg - trendKg))],
        ]}
      />
      <Link href="/progress?view=trends" className={buttonStyle({ className: "w-full" })}>
        <ChartLine size={18} />
        {t("weight.chart")}
      </Link>
    </SectionCard>
  );
}
