import { useTranslations } from "next-intl";
import { NUTRIENTS } from "@/lib/nutrition/nutrients";
import { SECTION_NAMES, SECTIONS } from "@/lib/report/sections";
import { Select } from "../ui/select";

const HABITS = ["drunk", "mood"] as const;

/** Calories have a chart of their own. */
export const MEASURES = [
  "fibre",
  ...NUTRIENTS.filter((nutrient) => nutrient !== "kcal"),
  ...HABITS,
] as const;

type Measure = (typeof MEASURES)[number];

export function MeasureSelect(props: { value: Measure; onChange: (value: Measure) => void }) {
  const t = useTranslations();
  return (
    <div className="w-36 shrink-0">
      <Select
        label={t("progress.trends.measure")}
        value={props.value}
        onChange={(event) => props.onChange(event.target.value as Measure)}
      >
        {HABITS.map((habit) => (
          <option key={habit} value={habit}>
            {t(`progress.trends.series.${habit}`)}
          </option>
        ))}
        {SECTION_NAMES.map((section) => (
          <optgroup key={section} label={t(`report.sections.${section}`)}>
            {SECTIONS[section]
              .filter((nutrient) => nutrient !== "kcal")
              .map((nutrient) => (
                <option key={nutrient} value={nutrient}>
                  {t(`foods.nutrients.${nutrient}`)}
                </option>
              ))}
          </optgroup>
        ))}
      </Select>
    </div>
  );
}
