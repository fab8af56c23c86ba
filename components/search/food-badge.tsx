import type { Food } from "@/lib/foods/food";
import type { OwnFood } from "@/lib/store/kinds/own-food";
import { usePhotoUrl } from "../meal/use-photo-url";
import { GROUP_ICONS } from "./group-icons";

/** An own food's photo, or the icon of the food's group. It sits beside the name. */
export function FoodBadge({ food }: { readonly food: Food | OwnFood }) {
  const url = usePhotoUrl("photoId" in food ? food.photoId : undefined, "thumbnail");
  const Icon = GROUP_ICONS[food.group];
  return (
    <span className="grid size-11 shrink-0 place-items-center overflow-hidden rounded-control bg-accent-wash text-accent">
      {url ? (
        <img src={url} alt="" className="aspect-square size-full object-cover" />
      ) : (
        <Icon size={20} />
      )}
    </span>
  );
}
