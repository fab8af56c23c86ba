import { readdirSync, readFileSync } from "node:fs";
import { FOOD_GROUPS, type Food } from "../../../lib/foods/food";
import { grams } from "../../../lib/nutrition/units";
import { rounded } from "../figures";
import { cook, weightOf } from "./cook";
import { type Entry, parseEntries, type Recipe } from "./entry";
import { dietaryFacts, type Flag } from "./flags";

const FOLDER = new URL("../foods/", import.meta.url);

interface Made {
  readonly food: Food;
  readonly flags: ReadonlySet<Flag>;
}

/** A file's name starts with its foods' group: fruit.txt, dishes.east-asia.txt. */
export function readEntries(): Entry[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith(".txt"))
    .sort()
    .flatMap((file) => {
      const group = FOOD_GROUPS.find((known) => file.startsWith(`${known}.`));
      if (!group) throw new Error(`${file} is not named after a food group.`);
      return parseEntries(readFileSync(new URL(file, FOLDER), "utf8"), file, group);
    });
}

/** Gives each entry its nutrients and dietary facts, from its USDA row or its ingredients. */
export function everydayFoods(entries: readonly Entry[], usda: readonly Food[]): Food[] {
  const rows = new Map(usda.map((food) => [food.id, food]));
  const byId = new Map<string, Entry>();
  for (const entry of entries) {
    const twin = byId.get(entry.food.id);
    if (twin) throw new Error(`${entry.place}: "${entry.food.id}" is already at ${twin.place}`);
    byId.set(entry.food.id, entry);
  }

  const make = (entry: Entry, within: readonly Entry[]): Made => {
    const { place, source } = entry;
    if (within.includes(entry)) throw new Error(`${place}: it is an ingredient of itself`);
    if ("usdaIds" in source) {
      const figures = source.usdaIds.map((id) => {
        const row = rows.get(id);
        if (!row) throw new Error(`${place}: USDA has no "${id}"`);
        return row.per100g;
      });
      const per100g: Food["per100g"] = Object.assign({}, ...figures.reverse());
      const flags = new Set(entry.flags);
      return { food: { ...entry.food, per100g, ...dietaryFacts(flags) }, flags };
    }
    const parts = source.ingredients.map(({ foodId, grams }) => {
      const ingredient = byId.get(foodId);
      if (!ingredient) throw new Error(`${place}: there is no ingredient "${foodId}"`);
      return { ...make(ingredient, [...within, entry]), grams };
    });
    return dish(entry, source, parts);
  };
  return entries.map((entry) => make(entry, []).food);
}

function dish(entry: Entry, recipe: Recipe, parts: readonly (Made & { grams: number })[]): Made {
  const inherited = parts.flatMap((part) => [...part.flags]);
  // A loss means that the dish is cooked after mixing, so that its egg or fish is raw no more.
  const kept = inherited.filter((flag) => flag !== "raw" || recipe.loss === 0);
  const flags = new Set([...kept, ...entry.flags]);
  const scale = entry.food.usualGrams / (weightOf(parts) * (1 - recipe.loss));
  const ingredients = recipe.ingredients
    .map((each) => ({ foodId: each.foodId, grams: grams(rounded(each.grams * scale, 3)) }))
    .sort((a, b) => b.grams - a.grams);
  try {
    const per100g = cook(parts, recipe.loss);
    return { food: { ...entry.food, per100g, ...dietaryFacts(flags), ingredients }, flags };
  } catch (cause) {
    throw new Error(`${entry.place}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}
