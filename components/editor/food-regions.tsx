import type { MealItem, Sighting } from "@/lib/store/kinds/meal";

interface Props {
  readonly items: readonly MealItem[];
  readonly openId: string | undefined;
}

/** Outlines each food on the photo, the open one most clearly. */
export function FoodRegions({ items, openId }: Props) {
  return (
    <svg
      aria-hidden="true"
      viewBox="0 0 1 1"
      preserveAspectRatio="none"
      className="absolute size-full drop-shadow-[0_0_1.5px_rgb(0_0_0/0.7)]"
    >
      {items.map(
        ({ id, sighting }) =>
          sighting && (
            <path
              key={id}
              d={pathOf(sighting)}
              vectorEffect="non-scaling-stroke"
              strokeLinejoin="round"
              strokeWidth={id === openId ? 3 : 2}
              className={`fill-none transition-all ${openId && id !== openId ? "stroke-white/50" : "stroke-white"}`}
            />
          ),
      )}
    </svg>
  );
}

function pathOf({ outlines }: Sighting): string {
  return outlines.map((points) => `M${points.join("L")}Z`).join("");
}
