import { useSearchParams } from "next/navigation";
import { useRouter } from "@/i18n/navigation";
import { type PhotoSource, startMeal } from "@/lib/diary/meal-photos";
import { guessMealTime } from "@/lib/diary/meal-time";
import { parseDay } from "@/lib/store/day";
import { SLOTS } from "@/lib/store/kinds/meal";
import { store } from "@/lib/store/store";
import { CameraScreen } from "../camera/camera-screen";
import { usePhotoAttempt } from "../camera/use-photo-attempt";
import { diaryPath } from "../meal/paths";
import { useToday } from "../ui/use-today";

export function NewMeal() {
  const query = useSearchParams();
  const router = useRouter();
  const today = useToday();
  const { attempt, busy } = usePhotoAttempt();
  const day = parseDay(query.get("day"));
  const slot = SLOTS.find((known) => known === query.get("slot"));

  const start = (source?: PhotoSource) =>
    attempt(async () => {
      const id = await startMeal(store, guessMealTime(new Date(), { day, slot }), source);
      history.replaceState(null, "", `?id=${id}`);
    });

  return (
    <CameraScreen
      busy={busy}
      onPhoto={start}
      onSearch={() => start()}
      onClose={() => router.replace(diaryPath(day ?? today, today))}
    />
  );
}
