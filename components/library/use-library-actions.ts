import { useTranslations } from "next-intl";
import { logCopy, type Servings } from "@/lib/diary/meal-copies";
import { guessMealTime } from "@/lib/diary/meal-time";
import { askToPersist } from "@/lib/store/persistence";
import { store } from "@/lib/store/store";
import { deleteRecord, restoreRecord } from "@/lib/store/tombstones";
import { useToast } from "../ui/toasts";
import { useSingleWrite } from "../ui/use-single-write";

/** Both take one tap, so both can be undone. */
export function useLibraryActions() {
  const t = useTranslations();
  const toast = useToast();
  const write = useSingleWrite();
  const offerUndo = (text: string, undo: () => Promise<void>) =>
    toast({ text, action: { label: t("common.undo"), run: () => write(undo) } });

  return {
    log: (name: string, servings: Servings) =>
      write(async () => {
        const when = guessMealTime(new Date());
        void askToPersist();
        const id = await logCopy(store, servings, when);
        const slot = t(`common.slots.${when.slot}`);
        offerUndo(t("library.logged", { name, slot }), () => deleteRecord(store, id));
      }),
    remove: (name: string, id: string) =>
      write(async () => {
        await deleteRecord(store, id);
        offerUndo(t("library.deleted", { name }), () => restoreRecord(store, id));
      }),
  };
}
