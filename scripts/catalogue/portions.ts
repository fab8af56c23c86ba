import { MILLILITRES_IN, PORTION_UNITS, type Portion } from "../../lib/foods/portion";
import { grams } from "../../lib/nutrition/units";
import { rounded } from "./figures";

/** From puffed cereal to honey and salt; a figure outside is a slip in the source. */
const DENSITY = { lowest: 0.02, highest: 1.6 };

/** Reads our own notation, such as "slice 30, cup 150". */
export function parsePortions(text: string): Portion[] {
  return text.split(",").map((each) => {
    const [, name, weight] = /^(\w+) (\d+(?:\.\d+)?)$/.exec(each.trim()) ?? [];
    const unit = PORTION_UNITS.find((known) => known === name);
    if (!unit) throw new Error(`"${each.trim()}" is not a known unit followed by its grams`);
    return { unit, grams: grams(Number(weight)) };
  });
}

/** From the largest measure of volume, on which rounding weighs least. */
export function densityOf(portions: readonly Portion[]): { density?: number } {
  const [largest] = portions
    .flatMap(({ unit, grams, detail }) => {
      const millilitres = MILLILITRES_IN[unit];
      // A cup "in shell" or one that "yields" something is not a cup of the food itself.
      if (!millilitres || /yield|shell|makes|with pits/i.test(detail ?? "")) return [];
      return [{ millilitres, density: grams / millilitres }];
    })
    .filter(({ density }) => density >= DENSITY.lowest && density <= DENSITY.highest)
    .sort((a, b) => b.millilitres - a.millilitres);
  return largest ? { density: rounded(largest.density, 3) } : {};
}
