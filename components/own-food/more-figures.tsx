import { ChevronDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { Button } from "../ui/button";
import { FigureField } from "./figure-field";
import { MORE_FIGURES } from "./figure-groups";
import type { LabelDraft } from "./use-label-draft";

/** Vitamins, minerals and the rest. Those that came with a figure always show, to be checked. */
export function MoreFigures({ draft }: { draft: LabelDraft }) {
  const t = useTranslations("ownFood");
  const [shown, setShown] = useState(() =>
    MORE_FIGURES.filter((figure) => draft.label.figures[figure] !== undefined),
  );
  const showAll = () => setShown([...new Set([...shown, ...MORE_FIGURES])]);

  return (
    <div className="grid grid-cols-2 items-start gap-x-3 gap-y-4">
      {shown.map((figure) => (
        <FigureField key={figure} figure={figure} draft={draft} />
      ))}
      {shown.length < MORE_FIGURES.length && (
        <Button icon={ChevronDown} className="col-span-2" onClick={showAll}>
          {t("more")}
        </Button>
      )}
    </div>
  );
}
