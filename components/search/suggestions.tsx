import { Salad } from "lucide-react";
import { useTranslations } from "next-intl";
import { suggestionsFor } from "@/lib/diary/habits";
import type { Slot } from "@/lib/store/kinds/meal";
import { EmptyState } from "../ui/empty-state";
import { FoodList } from "./food-list";
import type { Familiar } from "./use-familiar";

export function Suggestions({ familiar, slot }: { familiar: Familiar; slot?: Slot }) {
  const t = useTranslations("search");
  const lists = suggestionsFor(familiar.habits, familiar.own, slot);
  if (lists.length === 0) {
    return <EmptyState heading="h3" icon={Salad} title={t("start.title")} text={t("start.text")} />;
  }
  return lists.map(({ kind, foods }) => (
    <FoodList key={kind} title={t(`lists.${kind}`, { slot: slot ?? "" })} foods={foods} />
  ));
}
