import {
  ADEQUATE_INTAKES,
  type ByAge,
  type ByGroup,
  LIMITED_FORMS,
  type LimitedForm,
  PREGNANCY_LIMITS,
  TARGETS,
  TOTAL_WATER_ML,
  UPPER_LIMITS,
} from "./intake-table";
import { NUTRIENTS, type Nutrient } from "./nutrients";
import { isPregnant, type Person } from "./person";

export interface ReferenceIntake {
  readonly target: number;
  /** A Recommended Dietary Allowance, or the less certain Adequate Intake. */
  readonly basis: "RDA" | "AI";
  /** An upper limit that a day's total can be held against. */
  readonly limit?: number;
  /** An upper limit on a form that food tables do not single out: never compare a total with it. */
  readonly formLimit?: { readonly amount: number; readonly form: LimitedForm };
}

export type ReferenceIntakes = { readonly [N in Nutrient]?: ReferenceIntake };

/** Stands in until there is a profile. */
export const ANY_ADULT: Person = { ageYears: 35, gender: "other" };

/** Food supplies about a fifth of a day's water. */
const DRINK_SHARE = 0.8;

/** Daily amounts, in `NUTRIENT_UNITS`. A nutrient with no reference intake is absent. */
export function referenceIntakes(person: Person = ANY_ADULT): ReferenceIntakes {
  const intakes: Partial<Record<Nutrient, ReferenceIntake>> = {};
  for (const nutrient of NUTRIENTS) {
    const targets = TARGETS[nutrient];
    if (!targets) continue;
    intakes[nutrient] = {
      target: targetFor(person, targets),
      basis: ADEQUATE_INTAKES.includes(nutrient) ? "AI" : "RDA",
      ...limitFor(person, nutrient),
    };
  }
  return intakes;
}

/** Millilitres a day from drinks of every kind, to the nearest 100. */
export function waterToDrink(person: Person = ANY_ADULT): number {
  return Math.round((targetFor(person, TOTAL_WATER_ML) * DRINK_SHARE) / 100) * 100;
}

function targetFor(person: Person, targets: ByGroup): number {
  const { ageYears, gender, maternity } = person;
  if (maternity) return atAge(targets[isPregnant(person) ? "pregnant" : "breastfeeding"], ageYears);
  if (gender !== "other") return atAge(targets[gender], ageYears);
  // The tables know two sexes. The higher target is enough for either, and far below any limit.
  return Math.max(atAge(targets.male, ageYears), atAge(targets.female, ageYears));
}

function limitFor(person: Person, nutrient: Nutrient) {
  const limits = (isPregnant(person) && PREGNANCY_LIMITS[nutrient]) || UPPER_LIMITS[nutrient];
  if (!limits) return {};
  const amount = atAge(limits, person.ageYears);
  const form = LIMITED_FORMS[nutrient];
  return form ? { formLimit: { amount, form } } : { limit: amount };
}

/** Whole-number keys are listed in rising order. Anyone younger than the first takes the first. */
function atAge(amounts: ByAge, ageYears: number): number {
  return Object.entries(amounts).reduce((held, step) =>
    Number(step[0]) <= ageYears ? step : held,
  )[1];
}
