import { Camera } from "lucide-react";
import { useTranslations } from "next-intl";
import type { EditorState } from "@/lib/diary/meal-editor";
import { usePhotoUrl } from "../meal/use-photo-url";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { FoodMarker } from "./food-marker";
import { FoodRegions } from "./food-regions";
import { SpotPicker } from "./spot-picker";
import type { Spot } from "./use-spot";

interface Props {
  readonly state: EditorState;
  readonly spot: Spot;
  readonly openId: string | undefined;
  readonly onChoose: (itemId: string) => void;
  readonly onCamera: () => void;
}

export function PhotoPanel({ state, spot, openId, onChoose, onCamera }: Props) {
  const { meal, recognition } = state;
  const t = useTranslations("editor.photo");
  const [photo] = meal.photos;
  const url = usePhotoUrl(photo?.id, "full");

  if (!photo) {
    return (
      <div className="grid aspect-4/3 place-items-center rounded-card border border-dashed border-edge max-lg:hidden">
        <EmptyState icon={Camera} title={t("noneTitle")} text={t("noneText")}>
          <Button onClick={onCamera}>{t("openCamera")}</Button>
        </EmptyState>
      </div>
    );
  }

  const ratio = photo.width / photo.height;
  return (
    <div className="relative isolate overflow-hidden rounded-card bg-well [--tallest:36svh] lg:[--tallest:calc(100svh-10rem)]">
      {/* Fills the sides of a tall photo, which is never cropped: a food may lie at its edge. */}
      {url && (
        <img src={url} alt="" className="absolute size-full scale-125 object-cover blur-2xl" />
      )}
      <div
        className="relative mx-auto"
        style={{ aspectRatio: ratio, width: `min(100%, var(--tallest) * ${ratio})` }}
      >
        {url && <img src={url} alt={t("alt")} draggable={false} className="absolute size-full" />}
        <FoodRegions items={meal.items} plate={meal.reading?.plate} openId={openId} />
        {recognition !== "pending" && recognition !== "failed" && (
          <SpotPicker marked={spot.marked} busy={spot.busy} onPick={spot.pick} />
        )}
        {meal.items.map((item, index) => (
          <FoodMarker
            key={item.id}
            item={item}
            number={index + 1}
            open={item.id === openId}
            onChoose={() => onChoose(item.id)}
          />
        ))}
      </div>
      {recognition === "pending" && (
        <div className="absolute inset-0 animate-scan bg-linear-to-b from-transparent via-white/45 to-transparent motion-reduce:hidden" />
      )}
    </div>
  );
}
