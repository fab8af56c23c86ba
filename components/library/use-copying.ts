import { useTranslations } from "next-intl";
import { useState } from "react";
import { logCopy } from "@/lib/diary/meal-copies";
import { guessMealTime } from "@/lib/diary/meal-time";
import type { LoggedMeal } from "@/lib/diary/meals";
import type { Day } from "@/lib/store/day";
import type { Slot } from "@/lib/store/kinds/meal";
import { store } from "@/lib/store/store";
import { deleteRecord } from "@/lib/store/tombstones";
import { useToast } from "../ui/toasts";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";
import { useWrite } from "../ui/use-write";

/** Copies meals to a day, each in its own slot unless one is given, and offers to undo it. */
export function useCopying() {
  const t = useTranslations();
  const wording = useWording();
  const today = useToday();
  const toast = useToast();
  const write = useWrite();
  // Trying again after a failure replaces the copies already made instead of doubling them.
  const [copyIds] = useState(() => new Map<string, string>());

  return async (meals: readonly LoggedMeal[], day: Day, slot?: Slot) => {
    for (const { id, content } of meals) {
      const moved = slot !== undefined && slot !== content.slot;
      const when = moved
        ? guessMealTime(new Date(), { day, slot })
        : { day, slot: content.slot, time: content.time };
      copyIds.set(id, await logCopy(store, content, when, copyIds.get(id)));
    }
    const undo = () =>
      write(Promise.all([...copyIds.values()].map((id) => deleteRecord(store, id))));
    toast({
      text: t("library.copy.done", { count: meals.length, day: wording.day(day, today) }),
      action: { label: t("common.undo"), run: undo },
    });
  };
}
