import type { Food } from "@/lib/foods/food";
import { nutrientsIn } from "@/lib/nutrition/nutrients";
import { useWording } from "../ui/use-wording";
import { GROUP_ICONS } from "./group-icons";

/** A food as it would be logged: its usual portion, and the calories in that. */
export function FoodRow({ food, onPick }: { readonly food: Food; readonly onPick: () => void }) {
  const wording = useWording();
  const Icon = GROUP_ICONS[food.group];
  const { kcal } = nutrientsIn(food, food.usualGrams);
  return (
    <li>
      <button
        type="button"
        onClick={onPick}
        className="flex w-full items-center gap-3.5 rounded-2xl p-2 text-left -outline-offset-2 transition hover:bg-well"
      >
        <span className="grid size-11 shrink-0 place-items-center rounded-control bg-accent-wash text-accent">
          <Icon size={20} />
        </span>
        <span className="min-w-0 flex-1">
          <span className="block leading-snug font-semibold wrap-break-word">
            {wording.food(food)}
          </span>{" "}
          <span className="block text-sm text-muted tabular-nums">
            {wording.grams(food.usualGrams)}
            {kcal !== undefined && ` · ${wording.kcal(kcal)}`}
          </span>
        </span>
      </button>
    </li>
  );
}
