import { useFormatter, useTranslations } from "next-intl";
import type { NutrientLine } from "@/lib/report/lines";
import { type EatenFood, sourcesOf } from "@/lib/report/sources";
import { useWording } from "../ui/use-wording";

interface Props {
  readonly line: NutrientLine;
  readonly eaten: readonly EatenFood[];
}

export function NutrientSources({ line: { nutrient, formLimit }, eaten }: Props) {
  const t = useTranslations("report");
  const format = useFormatter();
  const wording = useWording();
  const { supplied, unknown } = sourcesOf(nutrient, eaten);
  return (
    <div className="mb-3 space-y-2 rounded-2xl bg-well px-4 py-3 text-sm wrap-anywhere">
      {supplied.length > 0 && (
        <ol aria-label={t("sources")} className="space-y-1.5 tabular-nums">
          {supplied.map(({ food, amount, share }) => (
            <li key={food.id} className="flex gap-3">
              <span className="min-w-0 flex-1">{wording.food(food)}</span>{" "}
              <span className="font-semibold">{wording.nutrient(nutrient, amount)}</span>{" "}
              <span className="w-11 text-right text-muted">
                {format.number(share, { style: "percent" })}
              </span>
            </li>
          ))}
        </ol>
      )}
      {supplied.length + unknown.length === 0 && <p>{t("noSources")}</p>}
      {unknown.length > 0 && (
        <p className="text-muted">
          {t("noFigureFor", { foods: format.list(unknown.map(wording.food)) })}
        </p>
      )}
      {formLimit && (
        <p className="text-muted">
          {t(`formLimits.${formLimit.form}`, {
            amount: wording.nutrient(nutrient, formLimit.amount),
          })}
        </p>
      )}
    </div>
  );
}
