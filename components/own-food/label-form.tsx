import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, Fragment, useState } from "react";
import { MAX_NAME_LENGTH, type OwnFoodDraft, saveOwnFood } from "@/lib/diary/own-foods";
import { barcodeIn } from "@/lib/foods/barcodes/barcode";
import type { OwnFood } from "@/lib/store/kinds/own-food";
import { store } from "@/lib/store/store";
import { ProductCredit } from "../scanner/product-credit";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Field } from "../ui/field";
import { useWrite } from "../ui/use-write";
import { BasisFields } from "./basis-fields";
import { FoodPicture, type Picture } from "./food-picture";
import { LabelPhoto } from "./label-photo";
import { MainFigures } from "./main-figures";
import { MoreFigures } from "./more-figures";
import { OwnBarcodeField } from "./own-barcode-field";
import { useLabelDraft } from "./use-label-draft";

interface Props {
  readonly start: OwnFoodDraft;
  readonly submitLabel?: string;
  readonly onSaved: (food: OwnFood) => void;
  readonly onCancel: () => void;
}

export function LabelForm({ start, submitLabel, onSaved, onCancel }: Props) {
  const t = useTranslations();
  const draft = useLabelDraft(start.label);
  const { label } = draft;
  const [code, setCode] = useState(start.barcode ?? "");
  const [picture, setPicture] = useState<Picture>({ photoId: start.photoId });
  const [saving, setSaving] = useState(false);
  const [failure, setFailure] = useState<string>();
  const write = useWrite(setFailure);

  async function submit(event: FormEvent) {
    event.preventDefault();
    setSaving(true);
    const food = {
      id: start.id,
      source: start.source,
      label,
      barcode: barcodeIn(code),
      ...picture,
    };
    await write(saveOwnFood(store, food).then(onSaved));
    setSaving(false);
  }

  return (
    <form onSubmit={submit} className="space-y-5 pt-1">
      <LabelPhoto draft={draft} />
      <Field
        label={t("ownFood.name")}
        autoComplete="off"
        maxLength={MAX_NAME_LENGTH}
        value={label.name}
        problem={label.name.trim() ? undefined : t("common.field.required")}
        onChange={(event) => draft.change({ name: event.currentTarget.value })}
      />
      <Fragment key={draft.readings}>
        <BasisFields draft={draft} />
        <MainFigures draft={draft} />
        <MoreFigures draft={draft} />
      </Fragment>
      <OwnBarcodeField foodId={start.id} value={code} onChange={setCode} />
      <FoodPicture picture={picture} onChange={setPicture} />
      {start.source && <ProductCredit barcode={start.barcode} />}

      <div className="sticky -bottom-5 -mx-5 -mb-5 space-y-2 border-t border-line bg-page px-5 py-3">
        {failure && (
          <Callout role="alert" icon={CircleAlert}>
            {failure}
          </Callout>
        )}
        <div className="flex gap-2">
          <Button size="large" onClick={onCancel}>
            {t("common.back")}
          </Button>
          <Button type="submit" look="primary" size="large" className="flex-1" disabled={saving}>
            {submitLabel ?? t(start.id ? "common.save" : "ownFood.create")}
          </Button>
        </div>
      </div>
    </form>
  );
}
