import type { MealItem, MealPlate, Sighting } from "@/lib/store/kinds/meal";

interface Props {
  readonly items: readonly MealItem[];
  readonly plate: MealPlate | undefined;
  readonly openId: string | undefined;
}

/** Outlines each food on the photo, the open one most clearly, and the plate's rim faintly. */
export function FoodRegions({ items, plate, openId }: Props) {
  return (
    <svg
      aria-hidden="true"
      viewBox="0 0 1 1"
      preserveAspectRatio="none"
      className="absolute size-full drop-shadow-[0_0_1.5px_rgb(0_0_0/0.7)]"
    >
      {plate && (
        <path
          d={pathOf([plate.outline])}
          vectorEffect="non-scaling-stroke"
          strokeWidth={1.5}
          strokeDasharray="2 6"
          strokeLinecap="round"
          className="fill-none stroke-white/90"
        />
      )}
      {items.map(
        ({ id, sighting }) =>
          sighting && (
            <path
              key={id}
              d={pathOf(sighting.outlines)}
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

function pathOf(outlines: Sighting["outlines"]): string {
  return outlines.map((points) => `M${points.join("L")}Z`).join("");
}
