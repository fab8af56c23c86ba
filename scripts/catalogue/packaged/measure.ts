import type { Product } from "../../../lib/foods/packaged/shelf";

/** The millilitres in each measure as US labels round them. */
const LABEL_MILLILITRES: Readonly<Record<string, number>> = {
  "fl oz": 30,
  ml: 1,
  cup: 240,
  tbsp: 15,
  tsp: 5,
};

const POURED = /^(milk|milk additives|cream|syrups & molasses|.*\boils?\b.*)$/i;
const DRY = /powder|tea bags|not ready/i;
/** No ready drink is served smaller, and no powder larger. */
const SMALLEST_DRINK = 100;

/**
 * Whether a row is per 100 g or per 100 ml, which the package does not say. It is millilitres
 * when the serving is a drink's, or is the very number of millilitres in its household measure.
 */
export function measureOf(
  { group, serving, servingWords }: Pick<Product, "group" | "serving" | "servingWords">,
  category: string,
): Product["measure"] {
  const [, count = "", parts = "1", unit = ""] =
    servingWords.match(/^([\d.]+)(?:\/(\d))? ?(fl\.? ?oz|ml|cup|tbsp|tsp)/) ?? [];
  const measure = unit.startsWith("fl") ? "fl oz" : unit;
  const volume = (Number(count) / Number(parts)) * (LABEL_MILLILITRES[measure] ?? 0);
  const isVolume = Math.abs(serving - volume) <= 0.025 * volume;

  if (DRY.test(category) || group === "desserts") return "g";
  if ((group === "drinks" || category === "Milk") && serving >= SMALLEST_DRINK) return "ml";
  const poured = group === "drinks" || POURED.test(category) || /^(fl oz|ml)$/.test(measure);
  return poured && isVolume ? "ml" : "g";
}
