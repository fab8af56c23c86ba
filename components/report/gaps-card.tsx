import { useTranslations } from "next-intl";
import { useState } from "react";
import type { Nutrient, NutrientTotal } from "@/lib/nutrition/nutrients";
import { fillersFor, type Gap, gapsIn, kcalLeft, LOW_PERCENT } from "@/lib/report/gaps";
import type { Yardsticks } from "@/lib/report/lines";
import type { Day } from "@/lib/store/day";
import { usePercentWording } from "../progress/use-percent-wording";
import { Button } from "../ui/button";
import { Chip } from "../ui/chip";
import { SectionCard } from "../ui/section-card";
import { Skeleton } from "../ui/skeleton";
import { useWording } from "../ui/use-wording";
import { FillerList } from "./filler-list";
import { useFillerFoods } from "./use-filler-foods";

const GAPS_AT_FIRST = 5;

interface Props {
  readonly day: Day;
  readonly total: NutrientTotal;
  readonly yardsticks: Yardsticks;
}

export function GapsCard({ day, total, yardsticks }: Props) {
  const t = useTranslations("report.gaps");
  const nameOf = useTranslations("foods.nutrients");
  const wording = useWording();
  const writePercent = usePercentWording();
  const foods = useFillerFoods();
  const [chosen, setChosen] = useState<Nutrient>();
  const [showsAll, setShowsAll] = useState(false);
  const gaps = gapsIn(total, yardsticks);
  const fillersOf = (gap: Gap) =>
    typeof foods === "object" ? fillersFor(gap, foods, total, yardsticks) : [];
  // It opens on a gap that something can be done about.
  const gap =
    gaps.find(({ nutrient }) => nutrient === chosen) ??
    gaps.slice(0, GAPS_AT_FIRST).find((each) => fillersOf(each).length > 0) ??
    gaps[0];
  const left = kcalLeft(total, yardsticks);

  if (!gap) {
    return (
      <SectionCard title={t("title")}>
        <p className="text-muted">{t("none", { percent: writePercent(LOW_PERCENT) })}</p>
      </SectionCard>
    );
  }
  const missing = wording.nutrient(gap.nutrient, gap.missing);
  return (
    <SectionCard title={t("title")}>
      <div className="flex flex-wrap gap-1.5">
        {gaps.slice(0, showsAll ? undefined : GAPS_AT_FIRST).map((each) => (
          <Chip
            key={each.nutrient}
            aria-pressed={each === gap}
            onClick={() => setChosen(each.nutrient)}
          >
            {nameOf(each.nutrient)}{" "}
            <span className="text-muted tabular-nums">
              {writePercent(each.percent, each.uncertain)}
            </span>
          </Chip>
        ))}
        {!showsAll && gaps.length > GAPS_AT_FIRST && (
          <Button look="quiet" onClick={() => setShowsAll(true)}>
            {t("more", { count: gaps.length - GAPS_AT_FIRST })}
          </Button>
        )}
      </div>
      <p aria-live="polite" className="mt-4 mb-1 text-[0.9375rem]">
        {t(gap.uncertain ? "mayBeShort" : "short", { missing, nutrient: nameOf(gap.nutrient) })}{" "}
        {!!left && wording.showsEnergy && t("room", { energy: wording.kcal(left) })}
      </p>
      {foods === "loading" && <Skeleton className="h-48" />}
      {foods === "failed" && <p className="text-muted">{t("failed")}</p>}
      {typeof foods === "object" && <FillerList day={day} fillers={fillersOf(gap)} />}
    </SectionCard>
  );
}
