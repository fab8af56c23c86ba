import { useTranslations } from "next-intl";
import type { FoodLabel } from "@/lib/foods/labels/label";
import { nutrientsOn } from "@/lib/foods/labels/label-food";
import { MACROS } from "@/lib/nutrition/macro-goals";
import { scaleNutrients } from "@/lib/nutrition/nutrients";
import { useWording } from "../ui/use-wording";

/** A product's name and what is in a serving of it, or in 100 g or ml when it names no serving. */
export function ProductSummary({ label }: { readonly label: FoodLabel }) {
  const t = useTranslations();
  const wording = useWording();
  const amount = label.serving ?? 100;
  const nutrients = scaleNutrients(nutrientsOn(label), label.per === "hundred" ? amount / 100 : 1);
  const size = { amount, measure: t(`common.units.${label.measure}`) };

  return (
    <div className="card p-5">
      <h3 className="text-lg leading-snug font-bold wrap-break-word">{label.name}</h3>
      <p className="text-muted">
        {t(label.serving ? "scanner.inServing" : "scanner.inAmount", size)}
      </p>
      {wording.showsEnergy && nutrients.kcal !== undefined && (
        <p className="mt-3 text-3xl font-bold tabular-nums">{wording.kcal(nutrients.kcal)}</p>
      )}
      <dl className="mt-3 grid grid-cols-3 gap-3">
        {MACROS.map((macro) => (
          <div key={macro}>
            <dt className="text-sm text-muted">{t(`common.macros.${macro}`)}</dt>
            <dd className="font-semibold tabular-nums">
              {nutrients[macro] === undefined
                ? t("common.unknown")
                : wording.grams(nutrients[macro])}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
