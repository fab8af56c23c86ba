import { useEffect, useReducer, useState } from "react";
import { useRouter } from "@/i18n/navigation";
import { DraftKeeper } from "@/lib/diary/draft-keeper";
import { discardMealDraft, keepMealDraft, type OpenedMeal } from "@/lib/diary/meal-drafts";
import { applyEdit, type EditorState, isBlank } from "@/lib/diary/meal-editor";
import { saveMeal } from "@/lib/diary/meals";
import { recognisePhoto } from "@/lib/diary/recognise-photo";
import { askToPersist } from "@/lib/store/persistence";
import { store } from "@/lib/store/store";
import { deleteRecord } from "@/lib/store/tombstones";
import { diaryPath, type Outcome } from "../meal/paths";
import { useToast } from "../ui/toasts";
import { useToday } from "../ui/use-today";
import { useWrite } from "../ui/use-write";

/** Ties the pure editor to the store, the model and the router. */
export function useMealEditor(opened: OpenedMeal) {
  const [state, edit] = useReducer(applyEdit, opened.state);
  const [leaving, setLeaving] = useState(false);
  const router = useRouter();
  const today = useToday();
  const toast = useToast();
  const write = useWrite();
  const [keeper] = useState(
    () => new DraftKeeper((draft: EditorState) => write(keepMealDraft(store, draft))),
  );
  const { id, day, meal } = state;
  const touched = state !== opened.state;

  useEffect(() => {
    if (touched) keeper.keep(state);
  }, [keeper, state, touched]);

  const unreadPhoto = state.recognition === "pending" ? meal.photos[0]?.id : undefined;
  useEffect(() => {
    if (unreadPhoto) recognisePhoto(store, unreadPhoto).then(edit);
  }, [unreadPhoto]);

  async function leave(lastStep: () => Promise<unknown>, outcome?: Outcome) {
    setLeaving(true);
    toast(undefined);
    if (await write(keeper.finish(lastStep))) router.replace(diaryPath(day, today, outcome));
    else setLeaving(false);
  }

  const discard = () => leave(() => discardMealDraft(store, id));

  return {
    state,
    edit,
    leaving,
    unsaved: opened.hasDraft || touched,
    discard,
    /** Unsaved work stays as a draft, which Today offers to finish. */
    close: () => (isBlank(meal) ? discard() : leave(async () => {})),
    remove: () => leave(() => deleteRecord(store, id), { deleted: id }),
    save() {
      void askToPersist();
      return leave(() => saveMeal(store, { id, day, content: meal }), { saved: meal.slot });
    },
  };
}
