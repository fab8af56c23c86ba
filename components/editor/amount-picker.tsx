import { useTranslations } from "next-intl";
import { ITEM_GRAMS } from "@/lib/diary/meal-item";
import type { Portion } from "@/lib/foods/portion";
import { type Grams, grams } from "@/lib/nutrition/units";
import type { MealItem } from "@/lib/store/kinds/meal";
import { MeasureField } from "../ui/measure-field";
import { endFieldOnEnter } from "./end-field-on-enter";
import { GramSlider } from "./gram-slider";
import { PortionPicker } from "./portion-picker";

export interface AmountProps {
  readonly item: MealItem;
  readonly onChange: (amount: Grams, portion?: Portion) => void;
}

/** Three ways to give one number: by slider, by typing, or in household portions. */
export function AmountPicker({ item, onChange }: AmountProps) {
  const t = useTranslations();
  return (
    <fieldset className="min-w-0 space-y-2.5">
      <legend className="mb-1 text-sm font-semibold">{t("editor.amount.title")}</legend>
      <div className="flex items-start gap-4">
        <GramSlider item={item} onChange={onChange} />
        <MeasureField
          quantity="food"
          label={t("editor.amount.weight")}
          hideLabel
          className="w-28 shrink-0 has-aria-invalid:w-44"
          enterKeyHint="done"
          value={item.grams}
          bounds={ITEM_GRAMS}
          onChange={(amount) => amount !== undefined && onChange(grams(amount))}
          onKeyDown={endFieldOnEnter}
        />
      </div>
      <PortionPicker item={item} onChange={onChange} />
    </fieldset>
  );
}
