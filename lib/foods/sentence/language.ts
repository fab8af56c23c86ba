import { en } from "./languages/en";
import { es } from "./languages/es";
import { fr } from "./languages/fr";
import type { MealName, Role, Wording } from "./languages/wording";
import { zh } from "./languages/zh";
import { MEASURES, type Measure, type Size, UNITS, type Unit } from "./measures";
import { type Glossary, Phrases } from "./phrases";

/** Symbols that read the same in every language. */
const SYMBOLS: Partial<Wording> = {
  units: {
    milligram: "mg",
    gram: "g|gr|grs",
    kilogram: "kg|kgs|kilo|kilos",
    ounce: "oz",
    pound: "lb|lbs",
    millilitre: "ml",
    centilitre: "cl",
    decilitre: "dl",
    litre: "l",
    fluidOunce: "fl oz|floz",
  },
  roles: { and: ",|&", times: "x", to: "~", filler: "~" },
};

export interface Language {
  readonly code: "en" | "fr" | "es";
  readonly numbers: Phrases<number>;
  readonly multipliers: Phrases<number>;
  readonly fractions: Phrases<number>;
  readonly units: Phrases<Unit>;
  readonly measures: Phrases<Measure>;
  readonly sizes: Phrases<Size>;
  readonly meals: Phrases<MealName>;
  readonly role: (role: Role) => Phrases<Role>;
  /** Every word above, none of which is a misspelt food. */
  readonly words: ReadonlySet<string>;
}

/**
 * The three share spellings ("the" is tea in French), so a sentence is read in each in turn.
 * Chinese shares none, and is understood within all three.
 */
export function languages(): Language[] {
  return [language("en", en), language("fr", fr), language("es", es)];
}

function language(code: Language["code"], wording: Wording): Language {
  function glossary<Key extends string>(part: keyof Wording): Glossary<Key> {
    const entries = [SYMBOLS, wording, zh].flatMap((each) => Object.entries(each[part] ?? {}));
    return entries as [Key, string][];
  }
  function phrases<Key extends string, Meaning>(part: keyof Wording, mean: (key: Key) => Meaning) {
    return new Phrases(glossary<Key>(part).map(([key, spellings]) => [mean(key), spellings]));
  }

  const numbers = [...glossary("counting"), ...glossary("numbers")];
  const roles = glossary<Role>("roles");
  const byRole = new Map(
    roles.map(([role]) => [role, new Phrases(roles.filter(([other]) => other === role))]),
  );
  const tables = {
    numbers: new Phrases(numbers.map(([value, spellings]) => [Number(value), spellings])),
    multipliers: phrases("multipliers", Number),
    fractions: phrases("fractions", (denominator) => 1 / Number(denominator)),
    units: phrases("units", (name: keyof typeof UNITS): Unit => UNITS[name]),
    measures: phrases("measures", (name: keyof typeof MEASURES) => MEASURES[name]),
    sizes: phrases("sizes", (size: Size) => size),
    meals: phrases("meals", (meal: MealName) => meal),
  };
  return {
    code,
    ...tables,
    role: (role) => byRole.get(role) ?? new Phrases([]),
    words: new Set([...Object.values(tables), ...byRole.values()].flatMap((each) => each.words)),
  };
}
