import type { Portion, PortionUnit } from "../../../lib/foods/portion";
import { grams } from "../../../lib/nutrition/units";
import { rounded } from "../figures";

/** USDA's spellings of the measures that we can translate. */
const SPELLINGS: readonly [PortionUnit, RegExp][] = [
  ["fluidOunce", /^fl\.? ?oz\b/i],
  ["ounce", /^(oz|ounces?)\b/i],
  ["cup", /^cups?\b/i],
  ["tablespoon", /^(tbsp|tablespoons?)\b/i],
  ["teaspoon", /^(tsp|teaspoons?)\b/i],
  ["serving", /^(NLEA serving|servings?|portions?|order)\b/i],
  ["piece", /^(pieces?|items?|each|unit)\b/i],
  ["slice", /^slices?\b/i],
  ["small", /^small\b/i],
  ["medium", /^medium\b/i],
  ["large", /^large\b/i],
  ["half", /^half\b/i],
  ["wedge", /^wedges?\b/i],
  ["fillet", /^fillets?\b/i],
  ["stick", /^sticks?\b/i],
  ["leaf", /^(leaf|leaves)\b/i],
  ["scoop", /^scoops?\b/i],
  ["pat", /^pat\b/i],
  ["bowl", /^bowl\b/i],
  ["can", /^can\b/i],
  ["bottle", /^bottle\b/i],
  ["pot", /^(container|jar)\b/i],
  ["packet", /^(package|packet|pouch|envelope|bag|box)\b/i],
  ["bar", /^bars?\b/i],
];

/** Weights and bulk measures, which are nobody's portion. */
const NOT_HOUSEHOLD = /^(lb|g|grams?|ml|liter|quart|pint|gallon|recipe)\b/i;

/** Turns a measure such as ".5 cup, chopped" weighing 80 g into the weight of one whole unit. */
export function parseMeasure(description: string, weight: number): Portion | undefined {
  const [, count, words] = /^(\d*\.?\d+)\s+(.+)$/.exec(description.trim()) ?? [];
  if (!words || !(Number(count) > 0) || !(weight > 0) || NOT_HOUSEHOLD.test(words)) return;
  const [unit, spelling] = SPELLINGS.find(([, each]) => each.test(words)) ?? ["piece", /^/];
  const detail = words
    .replace(spelling, "")
    .replace(/\(1 NLEA serving\)/, "")
    .replace(/\s+/g, " ")
    .replace(/^[\s,.]+|[\s,]+$/g, "")
    .replace(/^\(([^()]*)\)$/, "$1");
  const each = grams(rounded(weight / Number(count)));
  // A bracket describes the measure as stated ("2 tbsp (1 oz)"), and is untrue of one unit.
  const holds = Number(count) === 1 ? detail : detail.replace(/,?\s*[(\d].*$/, "");
  return holds ? { unit, grams: each, detail: holds } : { unit, grams: each };
}
