import { useSearchParams } from "next/navigation";
import { useState } from "react";
import { useRouter } from "@/i18n/navigation";
import { logCopy, type Servings } from "@/lib/diary/meal-copies";
import { keepMealDraft } from "@/lib/diary/meal-drafts";
import { applyEdit, blankMeal } from "@/lib/diary/meal-editor";
import { type PhotoSource, startMeal } from "@/lib/diary/meal-photos";
import { guessMealTime } from "@/lib/diary/meal-time";
import { recogniseAhead } from "@/lib/diary/recognise-photo";
import { parseDay } from "@/lib/store/day";
import { type MealItem, SLOTS, type Slot } from "@/lib/store/kinds/meal";
import { askToPersist } from "@/lib/store/persistence";
import { store } from "@/lib/store/store";
import { CameraScreen } from "../camera/camera-screen";
import { usePhotoAttempt } from "../camera/use-photo-attempt";
import { diaryPath } from "../meal/paths";
import { useToday } from "../ui/use-today";
import { AddFoods } from "./add-foods";
import { WayBar } from "./way-bar";
import { WAYS, type Way } from "./ways";

/** Search has its own button beside the shutter. */
const OTHER_WAYS = WAYS.filter((way) => way !== "search");

/** The camera, with every other way to start a meal one tap away. */
export function AddScreen() {
  const query = useSearchParams();
  const router = useRouter();
  const today = useToday();
  const { attempt, busy } = usePhotoAttempt();
  const [way, setWay] = useState<Way>();
  // One id for the screen, so that a second tap while it is leaving cannot log a second meal.
  const [id] = useState(() => crypto.randomUUID());
  const day = parseDay(query.get("day"));
  const slot = SLOTS.find((known) => known === query.get("slot"));
  const when = (named?: Slot) => guessMealTime(new Date(), { day, slot: named ?? slot });
  const openEditor = (mealId: string) => history.replaceState(null, "", `?id=${mealId}`);

  const photograph = (source: PhotoSource) =>
    attempt(async () => {
      const readAhead = (photoId: string) => recogniseAhead(store, photoId);
      openEditor(await startMeal(store, when(), source, readAhead));
    });

  async function review(items: MealItem[], named?: Slot) {
    await keepMealDraft(
      store,
      applyEdit(blankMeal(id, when(named)), { type: "items-added", items }),
    );
    openEditor(id);
  }

  async function log(servings: Servings) {
    const time = when();
    void askToPersist();
    await logCopy(store, servings, time, id);
    router.replace(diaryPath(time.day, today, { saved: time.slot, logged: id }));
  }

  return (
    <>
      <CameraScreen
        busy={busy}
        paused={way !== undefined}
        onPhoto={photograph}
        onSearch={() => setWay("search")}
        onClose={() => router.replace(diaryPath(day ?? today, today))}
      >
        <WayBar ways={OTHER_WAYS} disabled={busy} onChoose={setWay} />
      </CameraScreen>
      {way && (
        <AddFoods
          way={way}
          slot={when().slot}
          onAdd={review}
          onLog={log}
          onClose={() => setWay(undefined)}
        />
      )}
    </>
  );
}
