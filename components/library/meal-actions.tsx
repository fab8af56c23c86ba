import { BookmarkPlus, Copy } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { createPortal } from "react-dom";
import type { LoggedMeal } from "@/lib/diary/meals";
import { MAX_NAME_LENGTH } from "@/lib/foods/labels/label-problems";
import { useMealTitle } from "../meal/use-meal-title";
import { Button } from "../ui/button";

const SavedMealSheet = dynamic(async () => (await import("./saved-meal-sheet")).SavedMealSheet, {
  loading: () => null,
});
const CopyMealSheet = dynamic(async () => (await import("./copy-meal-sheet")).CopyMealSheet, {
  loading: () => null,
});

/** Ways to have a meal again, for the editor. */
export function MealActions({ meal }: { readonly meal: LoggedMeal }) {
  const t = useTranslations("library");
  const title = useMealTitle(meal.content);
  const [open, setOpen] = useState<{ keepAs?: string }>();
  const { items, photos } = meal.content;
  if (items.length === 0) return null;

  const close = () => setOpen(undefined);
  const name = title.slice(0, MAX_NAME_LENGTH);
  return (
    <>
      <Button
        look="quiet"
        icon={BookmarkPlus}
        onClick={() => setOpen({ keepAs: crypto.randomUUID() })}
      >
        {t("keep")}
      </Button>
      <Button look="quiet" icon={Copy} onClick={() => setOpen({})}>
        {t("copy.action")}
      </Button>
      {/* These sheets hold forms, which must neither sit inside the editor's nor submit it. */}
      {open &&
        createPortal(
          <div onSubmit={(event) => event.stopPropagation()}>
            {open.keepAs ? (
              <SavedMealSheet start={{ id: open.keepAs, name, items, photos }} onClose={close} />
            ) : (
              <CopyMealSheet meal={meal} onClose={close} />
            )}
          </div>,
          document.body,
        )}
    </>
  );
}
