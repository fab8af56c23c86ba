import { familiarity, heftOf } from "./adapter";
import { coverage, type Grid, mapGrid } from "./grid";
import type { Knowledge } from "./knowledge";
import { mixed, type Name, namesOf } from "./naming";
import type { Observation, Patch } from "./observe";
import type { Frame } from "./pixels";
import { logOdds, sum } from "./vectors";

/** One row of the meal: a region and its possible names, likeliest first. */
export interface Helping {
  readonly mask: Grid;
  readonly frame: Frame;
  readonly names: readonly Name[];
  /** See adapter.ts. */
  readonly familiarity: number;
  readonly heft: number;
}

const MOST_HELPINGS = 4;
const SAME_FOOD = 0.92;
/**
 * The log-odds above which food is taken apart. A sure name for the whole raises them, and looking
 * like the weighed plates, which are nearly all mixed, lowers them.
 */
const APART = { above: -2.2, dishWeight: 0.6, familiar: 1.2 };
/** A part this sure to be a side food, and at most this share of the food, leaves its dish. */
const SIDE = { chance: 0.6, share: 0.5 };

export function helpingOf(patch: Patch, role: "dish" | "part", knowledge: Knowledge): Helping {
  const { adapter } = knowledge.calibration;
  return {
    mask: patch.mask,
    frame: patch.frame,
    names: namesOf(patch, role, knowledge),
    familiarity: familiarity(patch, adapter),
    heft: heftOf(patch, adapter),
  };
}

function joined(a: Helping, b: Helping): Helping {
  const [areaA, areaB] = [coverage(a.mask), coverage(b.mask)];
  return {
    ...(areaA >= areaB ? a : b),
    mask: mapGrid(a.mask, (share, cell) => share + (b.mask.values[cell] ?? 0)),
    names: mixed(a.names, b.names, areaB / (areaA + areaB)),
  };
}

/** From 0 to 1, how alike two helpings' names are. */
function overlap(a: Helping, b: Helping): number {
  if (a.names[0]?.foodId === b.names[0]?.foodId) return 1;
  const chances = new Map(b.names.map((name) => [name.foodId, name.chance]));
  return sum(a.names.map((name) => Math.sqrt(name.chance * (chances.get(name.foodId) ?? 0))));
}

/** Joins helpings that are named alike, and then the most alike until few enough are left. */
function withoutRepeats(helpings: readonly Helping[]): readonly Helping[] {
  const pairs = helpings.flatMap((a, index) =>
    helpings.slice(index + 1).map((b) => ({ a, b, overlap: overlap(a, b) })),
  );
  const [closest] = pairs.sort((one, other) => other.overlap - one.overlap);
  if (!closest || (closest.overlap < SAME_FOOD && helpings.length <= MOST_HELPINGS))
    return helpings;
  const others = helpings.filter((helping) => helping !== closest.a && helping !== closest.b);
  return withoutRepeats([joined(closest.a, closest.b), ...others]);
}

/** Fries beside a burger are a side; the lettuce in it is not. */
function isSideOf(dish: Helping, part: Helping, knowledge: Knowledge): boolean {
  const [name] = part.names;
  const dishId = dish.names[0]?.foodId ?? "";
  if (!name || name.foodId === dishId || name.chance < SIDE.chance) return false;
  const shape = knowledge.shapeOf(name.foodId);
  const inDish = knowledge.food(dishId)?.ingredients?.some(({ foodId }) => foodId === name.foodId);
  const small = coverage(part.mask) < SIDE.share * coverage(dish.mask);
  return (shape.side || shape.contained || Boolean(name.learned)) && small && !inDish;
}

/** Decides whether the photo shows one dish, perhaps with sides, or several foods. */
export function helpingsIn(observation: Observation, knowledge: Knowledge): readonly Helping[] {
  const dish = helpingOf(observation.dish, "dish", knowledge);
  const parts = observation.parts.map((part) => helpingOf(part, "part", knowledge));
  const [name] = dish.names;
  if (!name || parts.length === 0) return [dish];

  // A sure "rice" for the whole plate says nothing against the chicken beside it.
  const composite = name.learned || !knowledge.shapeOf(name.foodId).side;
  const asDish = composite ? APART.dishWeight * (logOdds(name.chance) + 2) : 0;
  if (observation.several > APART.above + asDish - APART.familiar * dish.familiarity)
    return withoutRepeats(parts);

  const sides = withoutRepeats(parts.filter((part) => isSideOf(dish, part, knowledge)));
  const mask = mapGrid(dish.mask, (share, cell) =>
    sides.some((side) => side.mask.values[cell]) ? 0 : share,
  );
  return coverage(mask) > 0.3 * coverage(dish.mask)
    ? [{ ...dish, mask }, ...sides]
    : withoutRepeats(parts);
}
