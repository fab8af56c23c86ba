import { ChevronDown, Ruler } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import type { Edit } from "@/lib/diary/meal-editor";
import { mealSize } from "@/lib/diary/plate-size";
import type { Meal } from "@/lib/store/kinds/meal";
import { useWording } from "../ui/use-wording";
import { PlateSizePicker } from "./plate-size-picker";

interface Props {
  readonly meal: Meal;
  readonly edit: (edit: Edit) => void;
}

/** What the weights rest on: the plate's size, or with no plate nothing but the usual portion. */
export function PlateCard({ meal: { reading, items }, edit }: Props) {
  const t = useTranslations("editor.plate");
  const wording = useWording();
  const [open, setOpen] = useState(false);
  const plate = reading?.plate;

  if (!plate) {
    if (!items.some((item) => item.estimate && item.amountFrom === "photo")) return null;
    return (
      <p className="flex items-center gap-3 rounded-2xl bg-well px-4 py-2.5 text-sm">
        <Ruler size={20} className="shrink-0 text-muted" />
        {t(reading?.plateInSecondPhoto ? "inSecondPhoto" : "none")}
      </p>
    );
  }

  const { width, height } = mealSize(plate);
  const whole = (cm: number) => Math.round(wording.shown("length", cm));
  return (
    <section aria-label={t("title")} className="card">
      <button
        type="button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        className="flex w-full items-center gap-3 rounded-card px-4 py-2.5 text-left text-sm tabular-nums"
      >
        <Ruler size={20} className="w-7 shrink-0 text-muted" />
        <span className="min-w-0 flex-1">
          <span className="block font-semibold">
            {t(`${plate.kind}.${plate.widthFrom}`, { width: wording.length(plate.widthCm) })}
          </span>{" "}
          <span className="block text-muted">
            {t("meal", {
              width: whole(width),
              height: whole(height),
              unit: wording.unit("length"),
            })}
          </span>
        </span>
        <ChevronDown
          size={18}
          className={`shrink-0 text-muted transition ${open ? "rotate-180" : ""}`}
        />
      </button>
      {open && (
        <PlateSizePicker
          plate={plate}
          onChange={(widthCm) => edit({ type: "plate-sized", widthCm })}
        />
      )}
    </section>
  );
}
