import type { Food } from "../food";
import type { Portion, PortionUnit } from "../portion";
import type { Amount } from "./amounts";
import type { Size, Unit } from "./measures";

export type Weight =
  | { readonly grams: number; readonly portion?: Portion }
  /** The amount is understood, but the food's figures cannot turn it into grams. */
  | undefined;

const SIZE_FACTORS: Record<Size, number> = { small: 0.75, medium: 1, large: 1.3 };
/** The catalogue's egg is a large one, as recipes assume. */
const EGG_FACTORS: Record<Size, number> = { small: 0.76, medium: 0.88, large: 1 };

/** What "one" of a food is, in order of preference. */
const ONE: readonly PortionUnit[] = ["medium", "whole", "piece", "fillet", "bar", "pot", "clove"];
const ONE_IF_FIRST: readonly PortionUnit[] = ["slice", "stick", "leaf", "scoop", "square"];
/** "A Spanish omelette" is a helping of one, unless it is said to be whole. */
const HEAVIEST_WHOLE = 500;
/** More than this many of a food with no weight apiece are small things, not helpings. */
const MOST_HELPINGS = 3;

/** Model-written weights of small things that people count but the catalogue gives by the handful. */
const GRAMS_APIECE: Readonly<Record<string, number>> = {
  peanuts: 1,
  walnuts: 4,
  pecans: 3,
  blueberries: 1.4,
  raspberries: 3,
  blackberries: 5,
  raisins: 0.5,
  "french-fries": 5,
  "potato-chips": 2,
  "tortilla-chips": 2.5,
};

export function weigh(food: Food, amount: Amount): Weight {
  const { count = 1, exact } = amount;
  if (exact) {
    const each = gramsIn(exact.unit, food);
    return each === undefined ? undefined : { grams: count * exact.value * each };
  }
  const one = weighOne(food, amount);
  return one && { ...one, grams: one.grams * count };
}

export function isCounted(food: Food): boolean {
  return portionOf(food, ONE) !== undefined;
}

function weighOne(food: Food, { count, size, measure }: Amount): Weight {
  const factor = size ? (food.group === "eggs" ? EGG_FACTORS : SIZE_FACTORS)[size] : 1;
  const sized = (grams: number, portion?: Portion) =>
    factor === 1 ? { grams, portion } : { grams: grams * factor };

  const own = measure && portionOf(food, measure.portions);
  const inSize = size && portionOf(food, [size]);
  const fallback = measure?.otherwise ?? "one";
  if (inSize && (fallback === "one" || own?.unit === "medium"))
    return { grams: inSize.grams, portion: inSize };
  if (own) return sized(own.grams, own);
  if (fallback === "usual") return sized(food.usualGrams);
  if (fallback !== "one") {
    const grams = gramsIn(fallback, food);
    if (grams !== undefined) return sized(grams);
    // A bowl of something with no density is still a helping of it; a spoonful is not.
    return (fallback.millilitres ?? 0) >= 250 ? sized(food.usualGrams) : undefined;
  }

  if (count === undefined && !size) return { grams: food.usualGrams };
  const apiece = GRAMS_APIECE[food.id];
  if (apiece && count !== undefined && count > 1 && !size) return { grams: apiece };
  const one = food.group === "drinks" ? undefined : oneOf(food, count ?? 1);
  if (one) return sized(one.grams, one);
  const half = portionOf(food, ["half"]);
  if (half && (food.group !== "meat" || (count ?? 1) < 1) && food.group !== "eggs")
    return sized(half.grams * 2);
  return food.group === "drinks" || (count ?? 1) <= MOST_HELPINGS
    ? sized(food.usualGrams)
    : undefined;
}

function oneOf(food: Food, count: number): Portion | undefined {
  const one = portionOf(food, ONE);
  if (one && (one.unit !== "whole" || one.grams <= HEAVIEST_WHOLE || count < 1)) return one;
  const [first] = food.portions;
  return first && (ONE_IF_FIRST.includes(first.unit) || food.id.startsWith("own:"))
    ? first
    : undefined;
}

function portionOf(food: Food, units: readonly PortionUnit[]): Portion | undefined {
  return units.flatMap((unit) => food.portions.find((portion) => portion.unit === unit) ?? [])[0];
}

/** A volume needs the food's density: a millilitre is never assumed to weigh a gram. */
function gramsIn({ grams, millilitres }: Unit, food: Food): number | undefined {
  const byVolume = millilitres && food.density && millilitres * food.density;
  const poured = food.group === "drinks" || food.portions[0]?.unit === "glass";
  return (poured ? byVolume || grams : (grams ?? byVolume)) || undefined;
}
