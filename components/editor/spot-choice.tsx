import { Pencil, Plus, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { Edit } from "@/lib/diary/meal-editor";
import { asSomethingElse, isSameFood } from "@/lib/diary/spots";
import { Button } from "../ui/button";
import { IconButton } from "../ui/icon-button";
import { useWording } from "../ui/use-wording";
import type { Spot } from "./use-spot";

interface Props {
  readonly spot: Spot;
  readonly edit: (edit: Edit) => void;
  readonly onSearch: (replacing: string) => void;
}

/** Asks what a tap inside a listed food meant, since adding it as it is would count it twice. */
export function SpotChoice({ spot: { question, add, dismiss }, edit, onSearch }: Props) {
  const t = useTranslations();
  const wording = useWording();
  if (!question) return null;
  const { spot, foods, host } = question;
  const other = isSameFood(spot, host) ? undefined : foods.get(spot.foodId);
  const addable = other ? spot : asSomethingElse(spot, host);
  const names = { listed: wording.food(host.food), food: wording.food(other ?? host.food) };

  function rename() {
    if (other) edit({ type: "food-named", itemId: host.id, food: other });
    else onSearch(host.id);
    dismiss();
  }

  return (
    <section aria-label={t("editor.spot.title")} className="card animate-rise space-y-2 p-4 pt-2">
      <div className="-mr-2 flex items-center justify-between gap-2">
        <p role="alert" className="py-2 font-semibold">
          {t(other ? "editor.spot.inside" : "editor.spot.listed", names)}
        </p>
        <IconButton icon={X} label={t("common.dismiss")} onClick={dismiss} />
      </div>
      <div className="flex flex-wrap gap-2">
        <Button look="soft" icon={Pencil} className="grow" onClick={rename}>
          {t(other ? "editor.spot.renameTo" : "editor.spot.rename", names)}
        </Button>
        {addable && (
          <Button
            look="soft"
            icon={Plus}
            className="grow"
            onClick={() => add({ spot: addable, foods }, host.id)}
          >
            {t(other ? "editor.spot.addToo" : "editor.spot.addOther")}
          </Button>
        )}
      </div>
    </section>
  );
}
