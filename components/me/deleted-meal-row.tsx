import { useTranslations } from "next-intl";
import type { LoggedMeal } from "@/lib/diary/meals";
import { totalOf } from "@/lib/diary/totals";
import { store } from "@/lib/store/store";
import { restoreRecord } from "@/lib/store/tombstones";
import { MealThumbnail } from "../meal/meal-thumbnail";
import { useMealTitle } from "../meal/use-meal-title";
import { useTotalWording } from "../meal/use-total-wording";
import { Button } from "../ui/button";
import { useToast } from "../ui/toasts";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";
import { useWrite } from "../ui/use-write";

export function DeletedMealRow({ meal: { id, day, content } }: { readonly meal: LoggedMeal }) {
  const t = useTranslations("me.deleted");
  const wording = useWording();
  const amountIn = useTotalWording();
  const title = useMealTitle(content);
  const today = useToday();
  const toast = useToast();
  const write = useWrite();

  async function restore() {
    if (await write(restoreRecord(store, id))) toast({ text: t("restored") });
  }

  return (
    <li className="flex items-center gap-3">
      <MealThumbnail meal={content} className="size-12" />
      <div className="min-w-0 flex-1">
        <p className="truncate font-semibold">{title}</p>
        <p className="text-sm text-muted tabular-nums">
          {wording.line(wording.day(day, today), amountIn(totalOf(content.items), "kcal"))}
        </p>
      </div>
      <Button look="soft" aria-label={t("restoreNamed", { meal: title })} onClick={restore}>
        {t("restore")}
      </Button>
    </li>
  );
}
