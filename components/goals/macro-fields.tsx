import { useTranslations } from "next-intl";
import { PLAUSIBLE } from "@/lib/nutrition/calorie-goal";
import { kcalInMacros, MACROS } from "@/lib/nutrition/macro-goals";
import { NumberField } from "../ui/number-field";
import { choicesIn, type DraftProps } from "./goal-draft";

export function MacroFields({ draft, onChange }: DraftProps) {
  const t = useTranslations();
  const grams = choicesIn(draft)?.grams;
  const tooMuch = grams && kcalInMacros(grams) > PLAUSIBLE.goalKcal.max;
  return (
    <div>
      <div className="grid grid-cols-3 gap-3">
        {MACROS.map((macro) => (
          <NumberField
            key={macro}
            label={t(`common.macros.${macro}`)}
            unit={t("common.units.g")}
            bounds={PLAUSIBLE.macroGrams}
            value={draft[macro]}
            problem={tooMuch && macro === "fat" ? t("goals.tooMuch") : undefined}
            onChange={(amount) => onChange({ ...draft, [macro]: amount })}
          />
        ))}
      </div>
      <p className="mt-2 text-sm text-muted">{t("goals.macrosGiveEnergy")}</p>
    </div>
  );
}
