import { useTranslations } from "next-intl";
import { Link } from "@/i18n/navigation";
import type { LoggedMeal } from "@/lib/diary/meals";
import { totalOf } from "@/lib/diary/totals";
import { MealThumbnail } from "../meal/meal-thumbnail";
import { mealPath } from "../meal/paths";
import { useTotalWording } from "../meal/use-total-wording";
import { useWording } from "../ui/use-wording";
import { EatenFood } from "./eaten-food";

export function EatenMeal({ meal: { id, content } }: { readonly meal: LoggedMeal }) {
  const t = useTranslations("common.slots");
  const wording = useWording();
  const amountIn = useTotalWording();
  return (
    <li className="border-t border-line pt-3">
      <Link href={mealPath(id)} className="flex items-center gap-3 rounded-2xl">
        <MealThumbnail meal={content} className="size-11" />
        <span className="flex-1">
          <span className="block font-bold">{t(content.slot)}</span>
          <span className="block text-sm text-muted">{wording.time(content.time)}</span>
        </span>
        <span className="font-semibold tabular-nums">
          {amountIn(totalOf(content.items), "kcal")}
        </span>
      </Link>
      <ul className="mt-1">
        {content.items.map((item) => (
          <EatenFood key={item.id} item={item} />
        ))}
      </ul>
    </li>
  );
}
