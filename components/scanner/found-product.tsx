import { Pencil } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, useState } from "react";
import { type OwnFoodDraft, saveOwnFood } from "@/lib/diary/own-foods";
import { isComplete } from "@/lib/foods/labels/label-problems";
import type { OwnFood } from "@/lib/store/kinds/own-food";
import { store } from "@/lib/store/store";
import { DensityField } from "../own-food/density-field";
import { LabelForm } from "../own-food/label-form";
import { Button } from "../ui/button";
import { FieldProblem } from "../ui/field-problem";
import { useWrite } from "../ui/use-write";
import { ProductCredit } from "./product-credit";
import { ProductSummary } from "./product-summary";

interface Props {
  readonly product: OwnFoodDraft;
  readonly onSaved: (food: OwnFood) => void;
  readonly onCancel: () => void;
}

/** Shows what Open Food Facts has, to be added as it is or corrected first. */
export function FoundProduct({ product, onSaved, onCancel }: Props) {
  const t = useTranslations();
  const [density, setDensity] = useState(product.label.density);
  const [step, setStep] = useState<"showing" | "correcting" | "saving">("showing");
  const [failure, setFailure] = useState<string>();
  const write = useWrite(setFailure);
  const draft = { ...product, label: { ...product.label, density } };

  async function add(event: FormEvent) {
    event.preventDefault();
    // A density can make the figures impossible, and the full form says which.
    if (!isComplete(draft.label)) return setStep("correcting");
    setStep("saving");
    await write(saveOwnFood(store, draft).then(onSaved));
    setStep("showing");
  }

  if (step === "correcting") {
    return <LabelForm start={draft} onSaved={onSaved} onCancel={() => setStep("showing")} />;
  }
  return (
    <form onSubmit={add} className="space-y-5 pt-1">
      <ProductSummary label={draft.label} />
      {!isComplete(product.label) && <DensityField value={density} onChange={setDensity} />}
      {failure && <FieldProblem>{failure}</FieldProblem>}
      <div className="grid grid-cols-[auto_1fr] gap-2">
        <Button
          type="submit"
          autoFocus
          look="primary"
          size="large"
          className="col-span-2"
          disabled={step === "saving"}
        >
          {t("scanner.add")}
        </Button>
        <Button onClick={onCancel}>{t("common.back")}</Button>
        <Button icon={Pencil} onClick={() => setStep("correcting")}>
          {t("scanner.correct")}
        </Button>
      </div>
      <ProductCredit barcode={product.barcode} />
    </form>
  );
}
