import { useTranslations } from "next-intl";
import { type CSSProperties, useState } from "react";
import { ITEM_GRAMS } from "@/lib/diary/meal-item";
import { grams } from "@/lib/nutrition/units";
import { useWording } from "../ui/use-wording";
import type { AmountProps } from "./amount-picker";

/** Leaves room to the right of the starting amount, and fine control around it. */
function ceilingFor(amount: number): number {
  return Math.min(ITEM_GRAMS.max, Math.ceil((amount * 2.5) / 10) * 10);
}

export function GramSlider({ item, onChange }: AmountProps) {
  const t = useTranslations("editor.amount");
  const wording = useWording();
  // Held in state, or the scale would shift under the user's finger.
  const [ceiling, setCeiling] = useState(ceilingFor(Math.max(item.grams, item.food.usualGrams)));
  if (item.grams > ceiling && ceiling < ITEM_GRAMS.max) setCeiling(ceilingFor(item.grams));

  return (
    <input
      type="range"
      aria-label={t("slider")}
      aria-valuetext={wording.amount(item.grams)}
      min={1}
      max={ceiling}
      value={Math.round(item.grams)}
      onChange={(event) => onChange(grams(event.currentTarget.valueAsNumber))}
      className="slider mt-0.5 min-w-0"
      style={{ "--filled": `${(item.grams / ceiling) * 100}%` } as CSSProperties}
    />
  );
}
