import { useTranslations } from "next-intl";
import { useEffect, useEffectEvent, useState } from "react";
import type { Edit } from "@/lib/diary/meal-editor";
import type { FoodsById } from "@/lib/diary/meal-item";
import { recogniseSpot } from "@/lib/diary/recognise-photo";
import { hostOf } from "@/lib/diary/spots";
import type { Meal, MealItem } from "@/lib/store/kinds/meal";
import { store } from "@/lib/store/store";
import type { Point, SeenFood } from "@/lib/vision/reading";
import { useToast } from "../ui/toasts";
import { useWording } from "../ui/use-wording";

interface Named {
  readonly spot: SeenFood;
  readonly foods: FoodsById;
}

/** A spot inside a listed food: it is that food, its right name, or a second food on top of it. */
export interface SpotQuestion extends Named {
  readonly host: MealItem;
}

export type Spot = ReturnType<typeof useSpot>;

/** Names the spot last tapped. A food that nothing listed accounts for is added at once. */
export function useSpot(meal: Meal, edit: (edit: Edit) => void, onChoose: (id: string) => void) {
  const t = useTranslations();
  const wording = useWording();
  const toast = useToast();
  const [lastTap, setTap] = useState<{ photoId: string; point: Point; named?: Named }>();
  const photoId = meal.photos[0]?.id;
  const tap = lastTap?.photoId === photoId ? lastTap : undefined;
  const dismiss = () => setTap(undefined);

  function add({ spot, foods }: Named, hostId?: string) {
    const food = foods.get(spot.foodId);
    if (!food) return fail(new Error(`The catalogue lacks ${spot.foodId}.`));
    const itemId = crypto.randomUUID();
    edit({ type: "spot-added", itemId, spot, food, hostId });
    onChoose(itemId);
    dismiss();
    const host = meal.items.find(({ id }) => id === hostId);
    toast({
      text: t("editor.spot.added", { food: wording.food(food) }),
      action: { label: t("common.undo"), run: () => edit({ type: "spot-undone", itemId, host }) },
    });
  }

  function fail(cause: unknown) {
    console.error("The spot could not be named.", cause);
    toast({ text: t("editor.spot.failed"), problem: true });
    dismiss();
  }

  const ask = useEffectEvent((id: string, point: Point) =>
    recogniseSpot(store, id, point, meal.reading?.plate),
  );
  // These see the meal as it is when the answer comes, which may be edits later.
  const answer = useEffectEvent((named: Named) =>
    tap && hostOf(named.spot, meal.items) ? setTap({ ...tap, named }) : add(named),
  );
  const giveUp = useEffectEvent(fail);

  useEffect(() => {
    if (!tap || tap.named) return;
    let wanted = true;
    ask(tap.photoId, tap.point).then(
      (named) => wanted && answer(named),
      (cause) => wanted && giveUp(cause),
    );
    return () => {
      wanted = false;
    };
  }, [tap]);

  const busy = tap !== undefined && !tap.named;
  const host = tap?.named && hostOf(tap.named.spot, meal.items);
  const question: SpotQuestion | undefined = tap?.named && host && { ...tap.named, host };
  return {
    busy,
    question,
    marked: busy || question ? tap?.point : undefined,
    /** A tap during the last one's naming is dropped, so that a double tap adds one food. */
    pick: (point: Point) => photoId && !busy && setTap({ photoId, point }),
    add,
    dismiss,
  };
}
