import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import type { NutrientTotal } from "@/lib/nutrition/nutrients";
import type { NutrientLine } from "@/lib/report/lines";
import type { EatenFood } from "@/lib/report/sources";
import { useTotalWording } from "../meal/use-total-wording";
import { StatusMark } from "../progress/status-mark";
import { usePercentWording } from "../progress/use-percent-wording";
import { Meter } from "../ui/meter";
import { useWording } from "../ui/use-wording";
import { NutrientSources } from "./nutrient-sources";

interface Props {
  readonly line: NutrientLine;
  readonly total: NutrientTotal;
  readonly eaten: readonly EatenFood[];
}

export function NutrientRow({ line, total, eaten }: Props) {
  const t = useTranslations();
  const wording = useWording();
  const writeTotal = useTotalWording();
  const writePercent = usePercentWording();
  const [open, setOpen] = useState(false);
  const { nutrient, yardstick, percent, limit, aboveLimit } = line;
  const write = (amount: number) => wording.nutrient(nutrient, amount);

  return (
    <li>
      <button
        type="button"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        className={`group block min-h-11 w-full space-y-1.5 py-3 text-left ${aboveLimit ? "[--color-accent:var(--color-caution)]" : ""}`}
      >
        <span className="flex items-center gap-2">
          <span className="min-w-0 flex-1 font-medium">{t(`foods.nutrients.${nutrient}`)}</span>{" "}
          <span
            className={`whitespace-nowrap tabular-nums ${line.amount === undefined ? "text-muted" : "font-bold"}`}
          >
            {writeTotal(total, nutrient)}
          </span>
          <ChevronDown size={16} className="text-muted transition group-aria-expanded:rotate-180" />
        </span>{" "}
        {yardstick && percent !== undefined && (
          <>
            <Meter fraction={percent / 100} />
            <span className="flex flex-wrap justify-between gap-x-3 text-[0.8125rem] text-muted tabular-nums">
              {t(`report.against.${yardstick.kind}`, {
                percent: writePercent(percent, line.partial),
                amount: write(yardstick.amount),
              })}{" "}
              {aboveLimit ? (
                <span className="flex items-center gap-1.5 font-semibold text-caution">
                  <StatusMark status="over" />
                  {t("report.aboveLimit", { amount: write(limit ?? 0) })}
                </span>
              ) : (
                limit !== undefined &&
                yardstick.kind !== "limit" && (
                  <span>{t("report.limit", { amount: write(limit) })}</span>
                )
              )}
            </span>
          </>
        )}
      </button>
      {open && <NutrientSources line={line} eaten={eaten} />}
    </li>
  );
}
