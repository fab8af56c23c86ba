import { Scale } from "lucide-react";
import { useTranslations } from "next-intl";
import { surprisingEnergy } from "@/lib/foods/labels/label-problems";
import { Callout } from "../ui/callout";
import { Segmented } from "../ui/segmented";
import { useWording } from "../ui/use-wording";
import { FigureField } from "./figure-field";
import { MAIN_FIGURES } from "./figure-groups";
import type { LabelDraft } from "./use-label-draft";

export function MainFigures({ draft }: { draft: LabelDraft }) {
  const t = useTranslations();
  const wording = useWording();
  const { label, change } = draft;
  const expected = wording.showsEnergy ? surprisingEnergy(label) : undefined;

  return (
    <div className="space-y-4 border-t border-line pt-4">
      <p className="text-sm text-muted">{t("ownFood.blanks")}</p>
      <div className="grid grid-cols-2 items-start gap-x-3 gap-y-4">
        <FigureField figure="energy" draft={draft} />
        <Segmented
          label={t("ownFood.energyUnit")}
          options={["kcal", "kJ"]}
          nameOf={(unit) => t(`common.units.${unit}`)}
          value={label.energyUnit}
          onChange={(energyUnit) => change({ energyUnit })}
        />
        {MAIN_FIGURES.map((figure) => (
          <FigureField key={figure} figure={figure} draft={draft} />
        ))}
        <FigureField figure="salt" draft={draft} />
        <Segmented
          label={t("ownFood.saltAs.label")}
          options={["salt", "sodium"]}
          nameOf={(option) => t(`ownFood.saltAs.${option}`)}
          value={label.saltAs}
          onChange={(saltAs) => change({ saltAs })}
        />
      </div>
      {Boolean(label.figures.fibre) && (
        <label className="flex min-h-11 items-center gap-3 text-sm">
          <input
            type="checkbox"
            checked={label.fibreApart}
            onChange={(event) => change({ fibreApart: event.currentTarget.checked })}
            className="size-5 shrink-0 accent-accent"
          />
          {t("ownFood.fibreApart")}
        </label>
      )}
      {expected !== undefined && (
        <Callout icon={Scale}>
          {t("ownFood.surprising", { energy: wording.kcal(expected) })}
        </Callout>
      )}
    </div>
  );
}
