import { FOOD_LOCALES, type Food, type FoodGroup, type Ingredient } from "../../../lib/foods/food";
import { grams } from "../../../lib/nutrition/units";
import { densityOf, parsePortions } from "../portions";
import { surveyId } from "../usda/survey";
import { type Flag, parseFlags } from "./flags";

export interface Recipe {
  /** In any quantity: only the proportions count. */
  readonly ingredients: readonly Ingredient[];
  /** The share of the ingredients' weight that cooking drives off as water. */
  readonly loss: number;
}

/** One food as written in foods/*.txt; docs/foods.md describes the notation. */
export interface Entry {
  /** The file and line, for error messages. */
  readonly place: string;
  readonly food: Omit<Food, "per100g">;
  /** Of several USDA rows, the later ones only fill in nutrients that the earlier ones lack. */
  readonly source: { readonly usdaIds: readonly string[] } | Recipe;
  readonly flags: readonly Flag[];
}

export function parseEntries(text: string, file: string, group: FoodGroup): Entry[] {
  const lines = text
    .split(/\r?\n/)
    .map((line, at) => ({ line, place: `${file}:${at + 1}` }))
    .filter(({ line }) => line.trim() !== "" && !line.startsWith("#"));
  return lines.flatMap(({ line, place }, at) => {
    if (at % 2 === 1) return [];
    try {
      const facts = lines[at + 1]?.line;
      if (line.startsWith(" ") || !facts?.startsWith(" ")) {
        throw new Error("a food is a line of names followed by one indented line of facts");
      }
      return [{ place, ...parseEntry(fieldsOf(line), fieldsOf(facts), group) }];
    } catch (cause) {
      throw new Error(`${place}: ${cause instanceof Error ? cause.message : cause}`, { cause });
    }
  });
}

function fieldsOf(line: string): string[] {
  return line.split("|").map((field) => field.trim());
}

function parseEntry(heading: string[], facts: string[], group: FoodGroup): Omit<Entry, "place"> {
  const [marked = "", ...languages] = heading;
  const [usual = "", measures = "", source = "", flags = "", ...extra] = facts;
  const [, id, star] = /^([a-z0-9]+(?:-[a-z0-9]+)*)(\*?)$/.exec(marked) ?? [];
  if (!id) throw new Error(`"${marked}" is not a kebab-case id`);
  if (!(Number(usual) > 0)) throw new Error(`the usual portion "${usual}" is not a weight`);
  if (extra.length > 0) throw new Error("there are more than four fields of facts");
  const portions = parsePortions(measures);
  return {
    food: {
      id,
      ...parseNames(languages),
      group,
      usualGrams: grams(Number(usual)),
      portions,
      ...densityOf(portions),
      ...(star ? { staple: true } : {}),
    },
    source: parseSource(source),
    flags: parseFlags(flags),
  };
}

function parseNames(languages: string[]): Pick<Food, "names" | "synonyms"> {
  const lists = languages.map((field) => field.split(";").map((name) => name.trim()));
  const english = lists[0]?.[0];
  if (!english || lists.length !== FOOD_LOCALES.length || lists.flat().includes("")) {
    throw new Error(`it needs a name in each of ${FOOD_LOCALES.join(", ")}`);
  }
  const byLocale = FOOD_LOCALES.map((locale, at) => ({ locale, list: lists[at] ?? [] }));
  const synonyms = byLocale.filter(({ list }) => list.length > 1);
  return {
    names: {
      en: english,
      ...Object.fromEntries(byLocale.map(({ locale, list }) => [locale, list[0]])),
    },
    synonyms: Object.fromEntries(synonyms.map(({ locale, list }) => [locale, list.slice(1)])),
  };
}

function parseSource(text: string): Entry["source"] {
  if (text.includes(":")) {
    const idOf = (row: string) => row.replace(/^fndds:(.*)/, (_, name: string) => surveyId(name));
    return { usdaIds: text.split(" + ").map(idOf) };
  }
  const [, list = "", loss = "0"] = /^(.*?)(?:; loses (\d\d?)%)?$/.exec(text) ?? [];
  const ingredients = list.split(",").map((each) => {
    const [, foodId, weight] = /^([a-z0-9-]+) (\d+(?:\.\d+)?)$/.exec(each.trim()) ?? [];
    if (!foodId) throw new Error(`"${each.trim()}" is not an ingredient's id and its grams`);
    return { foodId, grams: grams(Number(weight)) };
  });
  return { ingredients, loss: Number(loss) / 100 };
}
