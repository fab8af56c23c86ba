import { useTranslations } from "next-intl";
import { DENSITY } from "@/lib/foods/labels/label-problems";
import { Chip } from "../ui/chip";
import { NumberField } from "../ui/number-field";

/** Typical grams per millilitre. */
const LIQUIDS = [
  ["water", 1],
  ["milk", 1.03],
  ["juice", 1.04],
  ["oil", 0.92],
  ["syrup", 1.33],
  ["iceCream", 0.55],
] as const;

const GRAMS_IN_100_ML = { min: DENSITY.min * 100, max: DENSITY.max * 100 };

interface Props {
  readonly value: number | undefined;
  readonly onChange: (density: number | undefined) => void;
}

/** Asks what a liquid weighs. It starts empty, so that millilitres are never taken for grams. */
export function DensityField({ value, onChange }: Props) {
  const t = useTranslations();
  return (
    <fieldset className="min-w-0">
      <legend className="text-sm font-semibold">{t("ownFood.density.question")}</legend>
      <p className="text-sm text-muted">{t("ownFood.density.why")}</p>
      <div className="my-3 flex flex-wrap gap-2">
        {LIQUIDS.map(([liquid, density]) => (
          <Chip key={liquid} aria-pressed={value === density} onClick={() => onChange(density)}>
            {t(`ownFood.density.liquids.${liquid}`)}
          </Chip>
        ))}
      </div>
      <NumberField
        label={t("ownFood.density.weight")}
        unit={t("common.units.g")}
        bounds={GRAMS_IN_100_ML}
        value={value && Number((value * 100).toPrecision(12))}
        onChange={(weight) => onChange(weight && weight / 100)}
      />
    </fieldset>
  );
}
