import { CloudOff, LoaderCircle, PackageSearch } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { Barcode } from "@/lib/foods/barcodes/barcode";
import type { Food } from "@/lib/foods/food";
import { LabelForm } from "../own-food/label-form";
import { localLabel } from "../own-food/local-label";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { FoundProduct } from "./found-product";
import { useProductLookup } from "./use-product-lookup";

interface Props {
  readonly barcode: Barcode;
  readonly onFood: (food: Food) => void;
  readonly onRetry: () => void;
  readonly onCancel: () => void;
}

/** Looks a barcode up. Whatever falls short of a whole product leads to reading its label. */
export function ScannedProduct({ barcode, onFood, onRetry, onCancel }: Props) {
  const t = useTranslations();
  const locale = useLocale();
  const answer = useProductLookup(barcode, onFood);

  if (!answer) {
    return (
      <div className="flex flex-col items-center gap-4 py-16">
        <LoaderCircle size={28} className="animate-spin text-accent" />
        <p role="status">{t("scanner.looking", { barcode })}</p>
        <Button onClick={onCancel}>{t("common.back")}</Button>
      </div>
    );
  }

  const { outcome } = answer;
  const product =
    "label" in answer
      ? { barcode, label: answer.label, source: "open-food-facts" as const }
      : { barcode, label: localLabel("", locale) };
  if (outcome === "complete" || outcome === "liquid") {
    return <FoundProduct product={product} onSaved={onFood} onCancel={onCancel} />;
  }

  const passing = outcome === "busy" || outcome === "unreachable";
  return (
    <div className="space-y-3 pt-1">
      <Callout role="alert" icon={passing ? CloudOff : PackageSearch}>
        <p className="font-semibold">{t(`scanner.outcomes.${outcome}`)}</p>
        <p>{t("scanner.readInstead")}</p>
        {passing && (
          <Button className="mt-2" onClick={onRetry}>
            {t("scanner.retry")}
          </Button>
        )}
      </Callout>
      <LabelForm start={product} onSaved={onFood} onCancel={onCancel} />
    </div>
  );
}
