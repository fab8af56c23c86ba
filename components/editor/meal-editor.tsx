import { Plus, Trash2, Undo2 } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { type FormEvent, useState } from "react";
import type { OpenedMeal } from "@/lib/diary/meal-drafts";
import { isBlank } from "@/lib/diary/meal-editor";
import { type PhotoSource, takeMealPhoto } from "@/lib/diary/meal-photos";
import type { Food } from "@/lib/foods/food";
import { store } from "@/lib/store/store";
import { CameraScreen } from "../camera/camera-screen";
import { PhotoDrop } from "../camera/photo-drop";
import { usePhotoAttempt } from "../camera/use-photo-attempt";
import { Button } from "../ui/button";
import { EditorHeader } from "./editor-header";
import { ItemList } from "./item-list";
import { PhotoPanel } from "./photo-panel";
import { RecognitionNotice } from "./recognition-notice";
import { TotalBar } from "./total-bar";
import { useMealEditor } from "./use-meal-editor";
import { WhenFields } from "./when-fields";

const FoodSearch = dynamic(async () => (await import("../search/food-search")).FoodSearch, {
  loading: () => null,
});

type Overlay = { is: "camera" } | { is: "search"; replacing?: string };

export function MealEditor({ opened }: { readonly opened: OpenedMeal }) {
  const t = useTranslations("editor");
  const editor = useMealEditor(opened);
  const { state, edit } = editor;
  const { meal } = state;
  const { attempt, busy } = usePhotoAttempt();
  const [overlay, setOverlay] = useState<Overlay | undefined>(
    isBlank(meal) ? { is: "search" } : undefined,
  );
  const [chosenId, choose] = useState<string>();
  // A plate of several foods starts closed, so that all of it is in view before saving.
  const openId = chosenId ?? (meal.items.length === 1 ? meal.items[0]?.id : undefined);
  const search = (replacing?: string) => setOverlay({ is: "search", replacing });
  const openCamera = () => setOverlay({ is: "camera" });
  const closeOverlay = () => setOverlay(undefined);

  const retake = (source: PhotoSource) =>
    attempt(async () => {
      edit({ type: "photo-taken", photo: await takeMealPhoto(store, state.id, source) });
      choose(undefined);
      closeOverlay();
    });

  function pick(food: Food, replacing: string | undefined) {
    const itemId = replacing ?? crypto.randomUUID();
    edit({ type: replacing ? "food-named" : "food-added", itemId, food });
    choose(itemId);
    closeOverlay();
  }

  function submit(event: FormEvent) {
    event.preventDefault();
    editor.save();
  }

  if (overlay?.is === "camera") {
    return (
      <CameraScreen busy={busy} onPhoto={retake} onSearch={() => search()} onClose={closeOverlay} />
    );
  }

  return (
    <>
      <form
        onSubmit={submit}
        className="mx-auto flex min-h-dvh max-w-2xl flex-col px-4 lg:max-w-7xl lg:px-8"
      >
        <EditorHeader state={state} onClose={editor.close} onCamera={openCamera} />
        <div className="flex flex-1 flex-col gap-3 lg:flex-row lg:gap-8">
          <div className="min-w-0 lg:sticky lg:top-23 lg:flex-1 lg:self-start">
            <PhotoPanel state={state} openId={openId} onChoose={choose} onCamera={openCamera} />
          </div>
          <div className="flex flex-1 flex-col gap-3 lg:w-120 lg:flex-none">
            <RecognitionNotice state={state} edit={edit} />
            <ItemList
              items={meal.items}
              openId={openId}
              edit={edit}
              onChoose={choose}
              onSearch={search}
            />
            <Button look="soft" size="large" icon={Plus} onClick={() => search()}>
              {t("addFood")}
            </Button>
            <WhenFields state={state} edit={edit} />
            <div className="flex flex-wrap justify-center">
              {editor.unsaved && (
                <Button
                  look="quiet"
                  icon={opened.inDiary ? Undo2 : Trash2}
                  onClick={editor.discard}
                >
                  {t(opened.inDiary ? "discardChanges" : "discard")}
                </Button>
              )}
              {opened.inDiary && (
                <Button look="quiet" icon={Trash2} onClick={editor.remove}>
                  {t("delete")}
                </Button>
              )}
            </div>
            <TotalBar meal={meal} leaving={editor.leaving} />
          </div>
        </div>
      </form>
      {overlay?.is === "search" && (
        <FoodSearch
          title={t(overlay.replacing ? "changeFood" : "addFood")}
          onPick={(food) => pick(food, overlay.replacing)}
          onClose={closeOverlay}
        />
      )}
      <PhotoDrop onPhoto={retake} />
    </>
  );
}
