import { useFormatter, useTranslations } from "next-intl";
import type { Meal } from "@/lib/store/kinds/meal";
import { useWording } from "../ui/use-wording";

/** A meal with no name is called by its foods, or by its slot until it has any. */
export function useMealTitle({ name, items, slot }: Meal): string {
  const t = useTranslations("common.slots");
  const format = useFormatter();
  const wording = useWording();
  if (name) return name;
  const names = new Set(items.map((item) => wording.food(item.food)));
  return names.size > 0 ? format.list(names, { style: "narrow" }) : t(slot);
}
