import { useTranslations } from "next-intl";
import { useRef } from "react";
import type { Edit } from "@/lib/diary/meal-editor";
import type { MealItem } from "@/lib/store/kinds/meal";
import { useToast } from "../ui/toasts";
import { useWording } from "../ui/use-wording";
import { ItemCard } from "./item-card";

interface Props {
  readonly items: readonly MealItem[];
  readonly openId: string | undefined;
  readonly edit: (edit: Edit) => void;
  /** Called with "" to close them all. */
  readonly onChoose: (itemId: string) => void;
  readonly onSearch: (replacing: string) => void;
}

export function ItemList({ items, openId, edit, onChoose, onSearch }: Props) {
  const t = useTranslations();
  const wording = useWording();
  const toast = useToast();
  const list = useRef<HTMLUListElement>(null);
  if (items.length === 0) return null;

  function remove(item: MealItem, index: number) {
    edit({ type: "food-removed", itemId: item.id });
    list.current?.focus({ preventScroll: true });
    toast({
      text: t("editor.item.removed", { food: wording.food(item.food) }),
      action: { label: t("common.undo"), run: () => edit({ type: "food-put-back", item, index }) },
    });
  }

  return (
    <ul ref={list} tabIndex={-1} aria-label={t("editor.foods")} className="space-y-3 outline-none">
      {items.map((item, index) => (
        <ItemCard
          key={item.id}
          item={item}
          number={index + 1}
          open={item.id === openId}
          edit={edit}
          onToggle={() => onChoose(item.id === openId ? "" : item.id)}
          onSearch={() => onSearch(item.id)}
          onRemove={() => remove(item, index)}
        />
      ))}
    </ul>
  );
}
