import { useFormatter, useTranslations } from "next-intl";
import type { Quantity } from "@/lib/nutrition/measures";
import { NUTRIENT_UNITS, type Nutrient } from "@/lib/nutrition/nutrients";
import type { Average } from "@/lib/progress/averages";
import type { Series } from "@/lib/progress/trends";
import { MOODS } from "@/lib/store/kinds/mood";
import { useWording } from "../ui/use-wording";

export interface Scale {
  readonly name: string;
  /** A stored amount as a number in the user's unit. */
  readonly plot: (stored: number) => number;
  readonly tick: (plotted: number) => string;
  readonly write: (average: Average) => string;
}

const QUANTITIES: Partial<Record<Series["name"], Quantity>> = {
  kcal: "energy",
  weight: "body",
  drunk: "water",
};

function isNutrient(name: string): name is Nutrient {
  return name in NUTRIENT_UNITS;
}

/** How each thing that can be charted is named, drawn and written. */
export function useScales() {
  const t = useTranslations();
  const format = useFormatter();
  const wording = useWording();

  function mood(level: number) {
    const nearest = MOODS[Math.round(level) - 1];
    return nearest ? t(`today.moods.${nearest}`) : "";
  }

  return (of: Series["name"]): Scale => {
    const quantity = QUANTITIES[of];
    function amount(stored: number) {
      if (isNutrient(of)) return wording.nutrient(of, stored);
      if (of === "mood") return mood(stored);
      return of === "drunk" ? wording.water(stored) : wording.bodyWeight(stored);
    }
    return {
      name: t(isNutrient(of) ? `foods.nutrients.${of}` : `progress.trends.series.${of}`),
      plot: (stored) => (quantity ? wording.shown(quantity, stored) : stored),
      tick: of === "mood" ? mood : (plotted) => format.number(plotted),
      write: ({ value, partial }) =>
        partial ? t("common.atLeast", { amount: amount(value) }) : amount(value),
    };
  };
}
