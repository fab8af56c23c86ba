import { useTranslations } from "next-intl";
import type { NutrientTotal } from "@/lib/nutrition/nutrients";
import { Ring } from "../ui/ring";
import { useWording } from "../ui/use-wording";

interface Props {
  readonly total: NutrientTotal;
  readonly meals: number;
  readonly goalKcal: number | undefined;
}

/** The day's calories against its goal. While calories are hidden, it counts meals instead. */
export function EnergyRing({ total, meals, goalKcal }: Props) {
  const t = useTranslations("today.summary");
  const common = useTranslations("common");
  const wording = useWording();
  const eaten = total.amounts.kcal ?? 0;
  const unknown = meals > 0 && total.amounts.kcal === undefined;
  const partial = unknown || total.partial.includes("kcal");

  function figure() {
    if (!wording.showsEnergy) return meals;
    if (unknown) return <span className="text-base">{common("unknown")}</span>;
    const amount = wording.kcalFigure(eaten);
    return partial ? common("atLeast", { amount }) : amount;
  }

  function caption() {
    if (!wording.showsEnergy) return t("meals", { count: meals });
    if (goalKcal) return t("ofGoal", { goal: wording.kcal(goalKcal) });
    return t("eaten", { unit: wording.unit("energy") });
  }

  const left = partial ? "leftAtMost" : "left";
  return (
    <div className="flex flex-col items-center gap-2.5 lg:gap-4">
      <Ring fraction={goalKcal ? eaten / goalKcal : 0} className="size-32 lg:size-48">
        <span className="text-[1.75rem] leading-8 font-bold tracking-tight tabular-nums lg:text-[2.75rem] lg:leading-12">
          {figure()}
        </span>{" "}
        <span className="text-xs text-muted lg:text-sm">{caption()}</span>
      </Ring>
      {!!goalKcal && wording.showsEnergy && (
        <p className="max-w-36 text-center text-sm font-semibold tabular-nums lg:max-w-none lg:text-base">
          {t(eaten <= goalKcal ? left : "above", {
            energy: wording.kcal(Math.abs(goalKcal - eaten)),
          })}
        </p>
      )}
    </div>
  );
}
