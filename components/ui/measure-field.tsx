import { type ComponentProps, useState } from "react";
import { type Quantity, shownBounds, toShown, toStored, unitFor } from "@/lib/nutrition/measures";
import { NumberField } from "./number-field";
import { useDisplay } from "./use-display";
import { useWording } from "./use-wording";

type Props = Omit<ComponentProps<typeof NumberField>, "unit"> & { readonly quantity: Quantity };

/**
 * A number typed in the user's unit. `value`, `bounds` and `onChange` are all in the stored unit,
 * and only typing converts back, so saving an untouched amount never moves it.
 */
export function MeasureField({ quantity, value, bounds, onChange, ...field }: Props) {
  const [display] = useDisplay();
  const wording = useWording();
  const unit = unitFor(quantity, display);
  const [typed, setTyped] = useState<{ unit: string; shown?: number; stored?: number }>();

  function type(shown: number | undefined) {
    // The shown bounds are rounded, so their very ends may lie just outside the stored ones.
    const stored =
      shown === undefined
        ? undefined
        : Math.min(bounds.max, Math.max(bounds.min, toStored(shown, unit)));
    setTyped({ unit, shown, stored });
    onChange(stored);
  }

  function shownValue() {
    if (typed?.unit === unit && typed.stored === value) return typed.shown;
    return value === undefined ? undefined : toShown(value, unit);
  }

  return (
    <NumberField
      {...field}
      key={unit}
      unit={wording.unit(quantity)}
      bounds={shownBounds(bounds, unit)}
      value={shownValue()}
      onChange={type}
    />
  );
}
