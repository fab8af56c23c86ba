import { FIGURES, type Figure } from "@/lib/foods/labels/label";

/** In the order of a label. Energy stands above them and salt below, each with its own unit. */
export const MAIN_FIGURES = ["fat", "saturatedFat", "carbs", "sugars", "fibre", "protein"] as const;

const ALWAYS_SHOWN: readonly Figure[] = ["energy", ...MAIN_FIGURES, "salt"];

export const MORE_FIGURES = FIGURES.filter((figure) => !ALWAYS_SHOWN.includes(figure));
