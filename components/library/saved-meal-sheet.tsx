import { Plus, Trash2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { renamed } from "@/lib/diary/meal-item";
import { MAX_NAME_LENGTH } from "@/lib/diary/own-foods";
import { type KeptMeal, keepMeal } from "@/lib/diary/saved-meals";
import type { MealItem } from "@/lib/store/kinds/meal";
import { store } from "@/lib/store/store";
import { HelpingRow } from "../logging/helping-row";
import { AddFoods } from "../logging/lazy-add-foods";
import { MacroLine } from "../meal/macro-line";
import { useHelpingWording } from "../meal/use-helping-wording";
import { FoodPicture, type Picture } from "../own-food/food-picture";
import { FoodSearch } from "../search/food-search";
import { Button } from "../ui/button";
import { Field } from "../ui/field";
import { FieldProblem } from "../ui/field-problem";
import { SheetForm } from "../ui/sheet-form";
import { useToast } from "../ui/toasts";
import { useWording } from "../ui/use-wording";

interface Props {
  /** The meal to edit, or what a new one starts with. */
  readonly start: KeptMeal;
  /** Given if it is already saved. */
  readonly onDelete?: () => void;
  readonly onClose: () => void;
}

export function SavedMealSheet({ start, onDelete, onClose }: Props) {
  const t = useTranslations();
  const wording = useWording();
  const helpings = useHelpingWording();
  const toast = useToast();
  const [meal, setMeal] = useState(start);
  const [picture, setPicture] = useState<Picture>({ photoId: start.photos[0]?.id });
  const [asking, setAsking] = useState<"foods" | MealItem>();
  const [refused, setRefused] = useState(false);
  const { name, items } = meal;

  function setItems(next: MealItem[]) {
    const [only] = next;
    const suggested = next.length === 1 && only ? wording.food(only.food) : "";
    setMeal({ ...meal, items: next, name: name || suggested });
    setAsking(undefined);
  }
  const replace = (item: MealItem, ...by: MealItem[]) =>
    setItems(items.flatMap((each) => (each.id === item.id ? by : each)));

  function save() {
    setRefused(true);
    if (items.length === 0) return undefined;
    const { photoId, newPhoto, size } = picture;
    const photos = photoId ? meal.photos : [];
    const fresh = newPhoto && size && { jpegs: newPhoto, ...size };
    return keepMeal(store, { ...meal, photos }, fresh).then(() =>
      toast({ text: t("library.kept", { name }) }),
    );
  }

  return (
    <>
      <SheetForm
        title={t(onDelete ? "library.editMeal" : "library.newMeal")}
        onSave={save}
        onClose={onClose}
      >
        <Field
          label={t("library.name")}
          maxLength={MAX_NAME_LENGTH}
          value={name}
          problem={name.trim() ? undefined : t("common.field.required")}
          onChange={(event) => setMeal({ ...meal, name: event.currentTarget.value })}
        />
        <FoodPicture picture={picture} onChange={setPicture} />
        <div className="space-y-3">
          {items.length > 0 && (
            <>
              <ul aria-label={t("library.contents")} className="card divide-y divide-line">
                {items.map((item) => (
                  <HelpingRow
                    key={item.id}
                    item={item}
                    onChange={(changed) => replace(item, changed)}
                    onRename={() => setAsking(item)}
                    onRemove={() => replace(item)}
                  />
                ))}
              </ul>
              <div className="flex flex-wrap items-baseline justify-between gap-x-4 px-1">
                <p className="text-lg font-bold tabular-nums">{helpings.kcal(items)}</p>
                <MacroLine items={items} />
              </div>
            </>
          )}
          <Button
            look="soft"
            size="large"
            icon={Plus}
            className="w-full"
            onClick={() => setAsking("foods")}
          >
            {t("library.addFood")}
          </Button>
          {refused && items.length === 0 && <FieldProblem>{t("library.needsFood")}</FieldProblem>}
        </div>
        {onDelete && (
          <div className="flex items-center justify-between gap-3">
            <p className="text-sm text-muted">{t("library.historyKept")}</p>
            <Button look="quiet" icon={Trash2} className="shrink-0" onClick={onDelete}>
              {t("library.delete")}
            </Button>
          </div>
        )}
      </SheetForm>
      {asking === "foods" && (
        <AddFoods
          onAdd={(added) => setItems([...items, ...added])}
          onClose={() => setAsking(undefined)}
        />
      )}
      {typeof asking === "object" && (
        <FoodSearch
          title={t("logging.change")}
          onPick={(food) => replace(asking, renamed(asking, food))}
          onClose={() => setAsking(undefined)}
        />
      )}
    </>
  );
}
