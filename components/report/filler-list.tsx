import { Plus } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRouter } from "@/i18n/navigation";
import { keepMealDraft } from "@/lib/diary/meal-drafts";
import { editing } from "@/lib/diary/meal-editor";
import { itemFromFood } from "@/lib/diary/meal-item";
import { guessMealTime } from "@/lib/diary/meal-time";
import type { Filler } from "@/lib/report/gaps";
import type { Day } from "@/lib/store/day";
import { store } from "@/lib/store/store";
import { mealPath } from "../meal/paths";
import { usePercentWording } from "../progress/use-percent-wording";
import { IconButton } from "../ui/icon-button";
import { useWording } from "../ui/use-wording";
import { useWrite } from "../ui/use-write";

export function FillerList({ day, fillers }: { day: Day; fillers: readonly Filler[] }) {
  const t = useTranslations();
  const wording = useWording();
  const writePercent = usePercentWording();
  const router = useRouter();
  const write = useWrite();

  async function startMealWith({ food, grams, portion }: Filler) {
    const id = crypto.randomUUID();
    const { slot, time } = guessMealTime(new Date(), { day });
    const items = [{ ...itemFromFood(crypto.randomUUID(), food), grams, portion }];
    const draft = editing(id, day, { slot, time, photos: [], items });
    if (await write(keepMealDraft(store, draft))) router.push(mealPath(id));
  }

  if (fillers.length === 0) return <p className="text-muted">{t("report.gaps.nothingFits")}</p>;
  return (
    <>
      <ul aria-label={t("report.gaps.ideas")} className="divide-y divide-line">
        {fillers.map((filler) => (
          <li key={filler.food.id} className="flex items-center gap-3 py-3">
            <div className="min-w-0 flex-1 text-sm tabular-nums">
              <p className="text-base font-semibold">{wording.food(filler.food)}</p>
              <p className="text-muted">
                {wording.line(
                  t(`foods.portions.${filler.portion.unit}`, { count: filler.count }),
                  wording.amount(Math.round(filler.grams)),
                  wording.kcal(filler.kcal),
                )}
              </p>
              <p className="font-medium text-accent">
                {filler.share === 1
                  ? t("report.gaps.fillsAll")
                  : t("report.gaps.fills", {
                      percent: writePercent(Math.floor(100 * filler.share)),
                    })}
              </p>
            </div>
            <IconButton
              look="soft"
              icon={Plus}
              label={t("report.gaps.log", { food: wording.food(filler.food) })}
              onClick={() => startMealWith(filler)}
            />
          </li>
        ))}
      </ul>
      <p className="mt-1 text-sm text-muted">{t("report.gaps.allergies")}</p>
    </>
  );
}
