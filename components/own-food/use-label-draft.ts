import { useState } from "react";
import type { Figure, FoodLabel } from "@/lib/foods/labels/label";
import { labelProblems } from "@/lib/foods/labels/label-problems";
import type { LabelField, LabelReading } from "@/lib/foods/labels/reading/parse-label";

export type LabelDraft = ReturnType<typeof useLabelDraft>;

/** A label being filled in, and which of its fields a photo left in doubt. */
export function useLabelDraft(start: FoodLabel) {
  const [label, setLabel] = useState(start);
  const [doubtful, setDoubtful] = useState<readonly LabelField[]>([]);
  const [readings, setReadings] = useState(0);
  const settle = (field: LabelField) => setDoubtful((all) => all.filter((each) => each !== field));

  return {
    label,
    doubtful,
    /** Counts the photos read. As a key, it clears half-typed text out of the fields. */
    readings,
    problems: labelProblems(label),
    change(changes: Partial<FoodLabel>) {
      setLabel((last) => ({ ...last, ...changes }));
      if ("serving" in changes) settle("serving");
    },
    setFigure(figure: Figure, amount: number | undefined) {
      setLabel((last) => ({ ...last, figures: { ...last.figures, [figure]: amount } }));
      settle(figure);
    },
    fill({ label: read, doubtful: unsure }: LabelReading) {
      setLabel((last) => ({
        ...read,
        name: last.name,
        // Many labels per 100 name no serving, so one that was already known still holds.
        serving:
          read.serving ??
          (read.per === "hundred" && read.measure === last.measure ? last.serving : undefined),
        density: read.density ?? last.density,
      }));
      setDoubtful(unsure);
      setReadings((count) => count + 1);
    },
  };
}
