import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, useState } from "react";
import { ITEM_GRAMS } from "@/lib/diary/meal-item";
import { createOwnFood, labelProblem, MAX_NAME_LENGTH } from "@/lib/diary/own-foods";
import type { Food } from "@/lib/foods/food";
import { MACROS } from "@/lib/nutrition/macro-goals";
import type { Nutrients } from "@/lib/nutrition/nutrients";
import { grams } from "@/lib/nutrition/units";
import { store } from "@/lib/store/store";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Field } from "../ui/field";
import { NumberField } from "../ui/number-field";
import { useWrite } from "../ui/use-write";

const KCAL = { min: 0, max: 10_000 };
const MACRO_GRAMS = { min: 0, max: ITEM_GRAMS.max };

interface Props {
  readonly name: string;
  readonly onCreated: (food: Food) => void;
  readonly onCancel: () => void;
}

export function OwnFoodForm({ name: searched, onCreated, onCancel }: Props) {
  const t = useTranslations();
  const [name, setName] = useState(searched);
  const [serving, setServing] = useState<number | undefined>(100);
  const [perServing, setPerServing] = useState<Nutrients>({});
  const [saving, setSaving] = useState(false);
  const [failure, setFailure] = useState<string>();
  const write = useWrite(setFailure);
  const label =
    serving === undefined ? undefined : { name, servingGrams: grams(serving), perServing };
  const problem = label && labelProblem(label);

  async function submit(event: FormEvent) {
    event.preventDefault();
    if (!label) return;
    setSaving(true);
    await write(createOwnFood(store, label).then(onCreated));
    setSaving(false);
  }

  return (
    <form onSubmit={submit} className="space-y-5">
      <p className="text-muted">{t("search.own.intro")}</p>
      <Field
        label={t("search.own.name")}
        autoFocus
        maxLength={MAX_NAME_LENGTH}
        value={name}
        problem={name.trim() ? undefined : t("common.field.required")}
        onChange={(event) => setName(event.currentTarget.value)}
      />
      <div className="grid grid-cols-2 gap-3">
        <NumberField
          label={t("search.own.serving")}
          unit={t("common.units.g")}
          bounds={ITEM_GRAMS}
          value={serving}
          problem={problem === "too-heavy" ? t("search.own.tooHeavy") : undefined}
          onChange={setServing}
        />
        <NumberField
          label={t("search.own.calories")}
          unit={t("common.units.kcal")}
          bounds={KCAL}
          value={perServing.kcal}
          problem={problem === "too-rich" ? t("search.own.tooRich") : undefined}
          onChange={(kcal) => setPerServing({ ...perServing, kcal })}
        />
      </div>
      <fieldset className="grid min-w-0 grid-cols-3 gap-3">
        <legend className="mb-2 text-sm text-muted">{t("search.own.optional")}</legend>
        {MACROS.map((macro) => (
          <NumberField
            key={macro}
            optional
            label={t(`common.macros.${macro}`)}
            unit={t("common.units.g")}
            bounds={MACRO_GRAMS}
            value={perServing[macro]}
            onChange={(amount) => setPerServing({ ...perServing, [macro]: amount })}
          />
        ))}
      </fieldset>
      {failure && (
        <Callout role="alert" icon={CircleAlert}>
          {failure}
        </Callout>
      )}
      <div className="flex gap-2 pt-1">
        <Button size="large" onClick={onCancel}>
          {t("common.back")}
        </Button>
        <Button type="submit" look="primary" size="large" className="flex-1" disabled={saving}>
          {t("search.own.create")}
        </Button>
      </div>
    </form>
  );
}
