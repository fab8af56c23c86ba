import { Drumstick, Nut, Salad } from "lucide-react";
import { useTranslations } from "next-intl";
import { ENERGY_SHARES, SPLITS } from "@/lib/nutrition/macro-goals";
import { ChoiceList } from "../ui/choice-list";
import type { DraftProps } from "./goal-draft";

const ICONS = { balanced: Salad, highProtein: Drumstick, lowerCarb: Nut };

export function SplitChoice({ draft, onChange }: DraftProps) {
  const t = useTranslations("goals");
  return (
    <ChoiceList
      label={t("split")}
      options={SPLITS}
      describe={(split) => ({
        name: t(`splits.${split}`),
        detail: t("shares", ENERGY_SHARES[split]),
        icon: ICONS[split],
      })}
      value={draft.split}
      onChange={(split) => onChange({ ...draft, split })}
    />
  );
}
