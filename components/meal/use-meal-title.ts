import { useFormatter, useTranslations } from "next-intl";
import type { Meal } from "@/lib/store/kinds/meal";
import { useWording } from "../ui/use-wording";

/** A meal is called by its foods, or by its slot until it has any. */
export function useMealTitle({ items, slot }: Meal): string {
  const t = useTranslations("common.slots");
  const format = useFormatter();
  const wording = useWording();
  const names = new Set(items.map((item) => wording.food(item.food)));
  return names.size > 0 ? format.list(names, { style: "narrow" }) : t(slot);
}
