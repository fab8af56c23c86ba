import { useTranslations } from "next-intl";
import { useState } from "react";
import { PLAUSIBLE } from "@/lib/nutrition/calorie-goal";
import { type FeetAndInches, toCentimetres, toFeetAndInches } from "@/lib/nutrition/measures";
import { isWithin } from "@/lib/nutrition/typed-number";
import { NumberField } from "../ui/number-field";
import { useWording } from "../ui/use-wording";

const { min, max } = PLAUSIBLE.heightCm;
const FEET = { min: toFeetAndInches(min).feet, max: toFeetAndInches(max).feet };
const INCHES = { min: 0, max: 11.9 };

interface Props {
  readonly cm: number | undefined;
  /** Called only on typing, so an untouched height keeps its centimetres. */
  readonly onChange: (cm: number | undefined) => void;
}

/** Two cells of the caller's grid. */
export function FeetAndInchesFields({ cm, onChange }: Props) {
  const t = useTranslations();
  const wording = useWording();
  const [height, setHeight] = useState<Partial<FeetAndInches>>(cm ? toFeetAndInches(cm) : {});

  function type(next: Partial<FeetAndInches>) {
    setHeight(next);
    const { feet, inches = 0 } = next;
    const typed = feet && toCentimetres({ feet, inches });
    onChange(typed && isWithin(typed, PLAUSIBLE.heightCm) ? typed : undefined);
  }

  function feetProblem() {
    // "5.10" is meant as five foot ten, and would be taken for five foot one.
    if (!Number.isInteger(height.feet)) return t("profile.wholeFeet");
    if (cm !== undefined) return undefined;
    return t("profile.implausibleHeight", { min: wording.height(min), max: wording.height(max) });
  }

  return (
    <>
      <NumberField
        label={t("profile.height")}
        unit={t("common.units.ft")}
        bounds={FEET}
        value={height.feet}
        problem={feetProblem()}
        onChange={(feet) => type({ ...height, feet })}
      />
      <NumberField
        optional
        hideLabel
        className="pt-6.5"
        label={t("profile.height")}
        unit={t("common.units.in")}
        bounds={INCHES}
        value={height.inches}
        onChange={(inches) => type({ ...height, inches })}
      />
    </>
  );
}
