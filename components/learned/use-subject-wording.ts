import { useLiveQuery } from "dexie-react-hooks";
import { useFormatter, useTranslations } from "next-intl";
import { lessonsAbout, type Subject } from "@/lib/learning/subjects";
import { localDay } from "@/lib/store/day";
import { mealKind } from "@/lib/store/kinds/meal";
import { readRecord } from "@/lib/store/records";
import { store } from "@/lib/store/store";
import { habitFrom } from "@/lib/vision/weighing";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";

/** A habit that moves the estimate by less than this is no habit worth a figure. */
const SLIGHT = 0.03;

/** What a subject is called, and what is known of it. */
export function useSubjectWording(subject: Subject): { name: string; detail: string } {
  const t = useTranslations();
  const format = useFormatter();
  const wording = useWording();
  const today = useToday();
  const [newest] = subject;
  const mealId = newest.about === "meal" ? newest.mealId : undefined;
  const meal = useLiveQuery(
    () => (mealId ? readRecord(store, mealKind, mealId) : undefined),
    [mealId],
  );
  const taught = wording.day(localDay(new Date(newest.taughtAt)), today);

  switch (newest.about) {
    case "food":
      return {
        name: wording.food(newest.food),
        detail: wording.line(taught, t("learned.photos", { count: subject.length })),
      };
    case "meal": {
      const names = new Set(meal?.content.items.map(({ food }) => wording.food(food)));
      return {
        name: meal?.content.name ?? format.list(names, { style: "narrow" }),
        detail: meal ? wording.day(meal.day, today) : "",
      };
    }
    case "portion": {
      const shift = habitFrom(lessonsAbout(subject, "portion").map(({ ratio }) => ratio)) - 1;
      const way = Math.abs(shift) < SLIGHT ? "same" : shift > 0 ? "more" : "less";
      return {
        name: wording.food(newest.food),
        detail: t(`learned.habit.${way}`, { share: Math.abs(shift) }),
      };
    }
    case "plate":
      return {
        name: t(`editor.plate.${newest.kind}.remembered`, {
          width: wording.length(newest.widthCm),
        }),
        detail: wording.line(taught, t(`learned.shapes.${newest.look.shape}`)),
      };
  }
}
