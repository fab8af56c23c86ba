import { useTranslations } from "next-intl";
import { QUICK_GRAMS, QUICK_KCAL, quickProblem } from "@/lib/diary/quick-add";
import type { Nutrient, Nutrients } from "@/lib/nutrition/nutrients";
import { MeasureField } from "../ui/measure-field";
import { NumberField } from "../ui/number-field";
import { useWording } from "../ui/use-wording";

const IN_GRAMS = ["carbs", "sugars", "fibre", "protein", "fat"] as const;

interface Props {
  readonly figures: Nutrients;
  readonly onChange: (figures: Nutrients) => void;
}

export function QuickFields({ figures, onChange }: Props) {
  const t = useTranslations();
  const { showsEnergy } = useWording();
  const problem = quickProblem(figures);
  const problems: Partial<Record<Nutrient, string>> = {
    [showsEnergy ? "kcal" : "carbs"]: problem === "empty" ? t("logging.quick.empty") : undefined,
    sugars: problem === "sugarsOverCarbs" ? t("logging.quick.sugarsOverCarbs") : undefined,
  };
  const field = (nutrient: (typeof IN_GRAMS)[number] | "kcal") => ({
    optional: true,
    label: t(`logging.quick.figures.${nutrient}`),
    value: figures[nutrient],
    problem: problems[nutrient],
    onChange: (amount: number | undefined) => onChange({ ...figures, [nutrient]: amount }),
  });
  return (
    <div className="grid grid-cols-6 gap-x-3 gap-y-4">
      {showsEnergy && (
        <MeasureField
          quantity="energy"
          bounds={QUICK_KCAL}
          className="col-span-6"
          {...field("kcal")}
        />
      )}
      {IN_GRAMS.map((nutrient, index) => (
        <NumberField
          key={nutrient}
          unit={t("common.units.g")}
          bounds={QUICK_GRAMS}
          className={index < 3 ? "col-span-2" : "col-span-3"}
          {...field(nutrient)}
        />
      ))}
    </div>
  );
}
