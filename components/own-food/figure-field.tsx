import { useTranslations } from "next-intl";
import { type Figure, unitOf } from "@/lib/foods/labels/label";
import { boundsOf } from "@/lib/foods/labels/label-problems";
import { NumberField } from "../ui/number-field";
import { Doubt } from "./doubt";
import type { LabelDraft } from "./use-label-draft";

/** One line of a label, in the label's own unit whatever units the diary is shown in. */
export function FigureField({ figure, draft }: { figure: Figure; draft: LabelDraft }) {
  const t = useTranslations();
  const { label } = draft;
  const problem = draft.problems[figure];
  const inDoubt = draft.doubtful.includes(figure);
  const name =
    figure === "salt"
      ? t(`ownFood.saltAs.${label.saltAs}`)
      : t(`foods.nutrients.${figure === "energy" ? "kcal" : figure}`);

  return (
    <Doubt shown={inDoubt}>
      <NumberField
        label={name}
        aria-description={inDoubt ? t("ownFood.check") : undefined}
        unit={t(`common.units.${unitOf(figure, label)}`)}
        bounds={boundsOf(figure, label)}
        optional={figure !== "energy"}
        value={label.figures[figure]}
        problem={problem && t(`ownFood.problems.${problem}`)}
        onChange={(amount) => draft.setFigure(figure, amount)}
      />
    </Doubt>
  );
}
