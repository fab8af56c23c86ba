import { useTranslations } from "next-intl";
import type { Macro } from "@/lib/nutrition/macro-goals";
import type { NutrientTotal } from "@/lib/nutrition/nutrients";
import { useMacroWording } from "../meal/use-macro-wording";
import { Meter } from "../ui/meter";
import { useWording } from "../ui/use-wording";

interface Props {
  readonly macro: Macro;
  readonly total: NutrientTotal;
  readonly goal: number | undefined;
}

export function MacroProgress({ macro, total, goal }: Props) {
  const t = useTranslations("common.macros");
  const wording = useWording();
  const amountOf = useMacroWording(total);
  return (
    <li className="space-y-1.5">
      <p className="flex flex-wrap justify-between gap-x-2 text-sm">
        <span className="font-medium">{t(macro)}</span>{" "}
        <span className="whitespace-nowrap tabular-nums">
          <span className="font-semibold">{amountOf(macro)}</span>
          {goal !== undefined && <span className="text-muted"> / {wording.grams(goal)}</span>}
        </span>
      </p>
      {!!goal && <Meter fraction={(total.amounts[macro] ?? 0) / goal} />}
    </li>
  );
}
