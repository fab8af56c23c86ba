import { ALLERGENS, CAUTIONS, DIETS, type Diet } from "../../../lib/foods/dietary";
import type { Food } from "../../../lib/foods/food";

/** What a food holds. "varies" is for a kind of food too broad for its allergens to be listed. */
const FLAGS = [...ALLERGENS, ...CAUTIONS, "meat", "rennet", "honey", "varies"] as const;
export type Flag = (typeof FLAGS)[number];

const FLESH: readonly Flag[] = ["meat", "pork"];
const SLAUGHTERED: readonly Flag[] = [...FLESH, "fish", "crustaceans", "molluscs", "rennet"];

const RULED_OUT_BY: Record<Diet, readonly Flag[]> = {
  pescatarian: FLESH,
  vegetarian: SLAUGHTERED,
  vegan: [...SLAUGHTERED, "milk", "eggs", "honey"],
};

export function parseFlags(text: string): Flag[] {
  return (text.match(/\S+/g) ?? []).map((word) => {
    const flag = FLAGS.find((known) => known === word);
    if (!flag) throw new Error(`"${word}" is not one of the flags ${FLAGS.join(", ")}`);
    return flag;
  });
}

export function dietaryFacts(
  flags: ReadonlySet<Flag>,
): Pick<Food, "allergens" | "diets" | "cautions"> {
  if (flags.has("varies")) return {};
  return {
    allergens: ALLERGENS.filter((allergen) => flags.has(allergen)),
    diets: DIETS.filter((diet) => !RULED_OUT_BY[diet].some((flag) => flags.has(flag))),
    cautions: CAUTIONS.filter((caution) => flags.has(caution)),
  };
}
