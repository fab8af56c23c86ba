import { Minus, Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { portionCount, steppedPortion } from "@/lib/diary/portion-count";
import type { Portion } from "@/lib/foods/portion";
import { Chip } from "../ui/chip";
import { IconButton } from "../ui/icon-button";
import { useWording } from "../ui/use-wording";
import type { AmountProps } from "./amount-picker";

export function PortionPicker({ item, onChange }: AmountProps) {
  const t = useTranslations();
  const wording = useWording();
  const { portion: chosen, food } = item;
  if (food.portions.length === 0) return null;

  const keyOf = (portion: Portion) => `${portion.unit} ${portion.detail} ${portion.grams}`;
  function nameOf({ unit, detail }: Portion, count: number) {
    const name = t(`foods.portions.${unit}`, { count });
    return detail ? `${name}, ${detail}` : name;
  }
  function stepButton(portion: Portion, direction: 1 | -1) {
    const next = steppedPortion(item.grams, portion, direction);
    return (
      <IconButton
        icon={direction > 0 ? Plus : Minus}
        label={t(direction > 0 ? "editor.amount.more" : "editor.amount.less")}
        disabled={next === undefined}
        onClick={() => next && onChange(next, portion)}
      />
    );
  }

  return (
    <>
      <div className="flex flex-wrap gap-1.5">
        {food.portions.map((portion) => (
          <Chip
            key={keyOf(portion)}
            aria-pressed={chosen !== undefined && keyOf(chosen) === keyOf(portion)}
            onClick={() => onChange(portion.grams, portion)}
          >
            {nameOf(portion, 1)}{" "}
            <span className="font-normal whitespace-nowrap text-muted">
              {wording.amount(portion.grams)}
            </span>
          </Chip>
        ))}
      </div>
      {chosen && (
        <div className="flex items-center justify-between rounded-full bg-well">
          {stepButton(chosen, -1)}
          <output className="text-center font-semibold tabular-nums">
            {nameOf(chosen, portionCount(item.grams, chosen))}
          </output>
          {stepButton(chosen, 1)}
        </div>
      )}
    </>
  );
}
