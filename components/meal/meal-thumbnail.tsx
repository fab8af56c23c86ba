import { UtensilsCrossed } from "lucide-react";
import type { Meal } from "@/lib/store/kinds/meal";
import { usePhotoUrl } from "./use-photo-url";

/** Sits beside the meal's name, so it has no text of its own. Size it with `className`. */
export function MealThumbnail({
  meal,
  className,
}: {
  meal: Pick<Meal, "photos">;
  className: string;
}) {
  const url = usePhotoUrl(meal.photos[0]?.id, "thumbnail");
  return (
    <span
      className={`grid shrink-0 place-items-center overflow-hidden rounded-2xl bg-well text-muted ${className}`}
    >
      {url ? (
        <img src={url} alt="" className="aspect-square size-full object-cover" />
      ) : (
        <UtensilsCrossed size={22} />
      )}
    </span>
  );
}
