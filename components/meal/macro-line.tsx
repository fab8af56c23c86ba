import { useTranslations } from "next-intl";
import { totalOf } from "@/lib/diary/totals";
import { MACROS } from "@/lib/nutrition/macro-goals";
import type { MealItem } from "@/lib/store/kinds/meal";
import { useMacroWording } from "./use-macro-wording";

export function MacroLine({ items }: { readonly items: readonly MealItem[] }) {
  const t = useTranslations("common.macros");
  const amountOf = useMacroWording(totalOf(items));
  return (
    <dl className="flex flex-wrap gap-x-4 text-sm">
      {MACROS.map((macro) => (
        <div key={macro} className="flex gap-1.5">
          <dt className="text-muted">{t(macro)}</dt>
          <dd className="font-semibold tabular-nums">{amountOf(macro)}</dd>
        </div>
      ))}
    </dl>
  );
}
