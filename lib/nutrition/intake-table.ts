import type { Nutrient } from "./nutrients";

// The Dietary Reference Intakes of the US National Academies, a day, in `NUTRIENT_UNITS`.
// Sodium and potassium follow the 2019 revision.

/** Each amount holds from the age in its key until the next key. */
export type ByAge = Readonly<Record<number, number>>;
export type ByGroup = Readonly<Record<"male" | "female" | "pregnant" | "breastfeeding", ByAge>>;

export const TARGETS: { readonly [N in Nutrient]?: ByGroup } = {
  protein: {
    male: { 9: 34, 14: 52, 19: 56 },
    female: { 9: 34, 14: 46 },
    pregnant: { 14: 71 },
    breastfeeding: { 14: 71 },
  },
  carbs: {
    male: { 9: 130 },
    female: { 9: 130 },
    pregnant: { 14: 175 },
    breastfeeding: { 14: 210 },
  },
  fibre: {
    male: { 9: 31, 14: 38, 51: 30 },
    female: { 9: 26, 19: 25, 51: 21 },
    pregnant: { 14: 28 },
    breastfeeding: { 14: 29 },
  },
  vitaminA: {
    male: { 9: 600, 14: 900 },
    female: { 9: 600, 14: 700 },
    pregnant: { 14: 750, 19: 770 },
    breastfeeding: { 14: 1200, 19: 1300 },
  },
  thiamin: {
    male: { 9: 0.9, 14: 1.2 },
    female: { 9: 0.9, 14: 1, 19: 1.1 },
    pregnant: { 14: 1.4 },
    breastfeeding: { 14: 1.4 },
  },
  riboflavin: {
    male: { 9: 0.9, 14: 1.3 },
    female: { 9: 0.9, 14: 1, 19: 1.1 },
    pregnant: { 14: 1.4 },
    breastfeeding: { 14: 1.6 },
  },
  niacin: {
    male: { 9: 12, 14: 16 },
    female: { 9: 12, 14: 14 },
    pregnant: { 14: 18 },
    breastfeeding: { 14: 17 },
  },
  pantothenicAcid: {
    male: { 9: 4, 14: 5 },
    female: { 9: 4, 14: 5 },
    pregnant: { 14: 6 },
    breastfeeding: { 14: 7 },
  },
  vitaminB6: {
    male: { 9: 1, 14: 1.3, 51: 1.7 },
    female: { 9: 1, 14: 1.2, 19: 1.3, 51: 1.5 },
    pregnant: { 14: 1.9 },
    breastfeeding: { 14: 2 },
  },
  folate: {
    male: { 9: 300, 14: 400 },
    female: { 9: 300, 14: 400 },
    pregnant: { 14: 600 },
    breastfeeding: { 14: 500 },
  },
  vitaminB12: {
    male: { 9: 1.8, 14: 2.4 },
    female: { 9: 1.8, 14: 2.4 },
    pregnant: { 14: 2.6 },
    breastfeeding: { 14: 2.8 },
  },
  choline: {
    male: { 9: 375, 14: 550 },
    female: { 9: 375, 14: 400, 19: 425 },
    pregnant: { 14: 450 },
    breastfeeding: { 14: 550 },
  },
  vitaminC: {
    male: { 9: 45, 14: 75, 19: 90 },
    female: { 9: 45, 14: 65, 19: 75 },
    pregnant: { 14: 80, 19: 85 },
    breastfeeding: { 14: 115, 19: 120 },
  },
  vitaminD: {
    male: { 9: 15, 71: 20 },
    female: { 9: 15, 71: 20 },
    pregnant: { 14: 15 },
    breastfeeding: { 14: 15 },
  },
  vitaminE: {
    male: { 9: 11, 14: 15 },
    female: { 9: 11, 14: 15 },
    pregnant: { 14: 15 },
    breastfeeding: { 14: 19 },
  },
  vitaminK: {
    male: { 9: 60, 14: 75, 19: 120 },
    female: { 9: 60, 14: 75, 19: 90 },
    pregnant: { 14: 75, 19: 90 },
    breastfeeding: { 14: 75, 19: 90 },
  },
  calcium: {
    male: { 9: 1300, 19: 1000, 71: 1200 },
    female: { 9: 1300, 19: 1000, 51: 1200 },
    pregnant: { 14: 1300, 19: 1000 },
    breastfeeding: { 14: 1300, 19: 1000 },
  },
  copper: {
    male: { 9: 0.7, 14: 0.89, 19: 0.9 },
    female: { 9: 0.7, 14: 0.89, 19: 0.9 },
    pregnant: { 14: 1 },
    breastfeeding: { 14: 1.3 },
  },
  iron: {
    male: { 9: 8, 14: 11, 19: 8 },
    female: { 9: 8, 14: 15, 19: 18, 51: 8 },
    pregnant: { 14: 27 },
    breastfeeding: { 14: 10, 19: 9 },
  },
  magnesium: {
    male: { 9: 240, 14: 410, 19: 400, 31: 420 },
    female: { 9: 240, 14: 360, 19: 310, 31: 320 },
    pregnant: { 14: 400, 19: 350, 31: 360 },
    breastfeeding: { 14: 360, 19: 310, 31: 320 },
  },
  manganese: {
    male: { 9: 1.9, 14: 2.2, 19: 2.3 },
    female: { 9: 1.6, 19: 1.8 },
    pregnant: { 14: 2 },
    breastfeeding: { 14: 2.6 },
  },
  phosphorus: {
    male: { 9: 1250, 19: 700 },
    female: { 9: 1250, 19: 700 },
    pregnant: { 14: 1250, 19: 700 },
    breastfeeding: { 14: 1250, 19: 700 },
  },
  potassium: {
    male: { 9: 2500, 14: 3000, 19: 3400 },
    female: { 9: 2300, 19: 2600 },
    pregnant: { 14: 2600, 19: 2900 },
    breastfeeding: { 14: 2500, 19: 2800 },
  },
  selenium: {
    male: { 9: 40, 14: 55 },
    female: { 9: 40, 14: 55 },
    pregnant: { 14: 60 },
    breastfeeding: { 14: 70 },
  },
  sodium: {
    male: { 9: 1200, 14: 1500 },
    female: { 9: 1200, 14: 1500 },
    pregnant: { 14: 1500 },
    breastfeeding: { 14: 1500 },
  },
  zinc: {
    male: { 9: 8, 14: 11 },
    female: { 9: 8, 14: 9, 19: 8 },
    pregnant: { 14: 12, 19: 11 },
    breastfeeding: { 14: 13, 19: 12 },
  },
};

/** Those whose target is an Adequate Intake: too little is known of them to set an allowance. */
export const ADEQUATE_INTAKES: readonly Nutrient[] = [
  "fibre",
  "pantothenicAcid",
  "choline",
  "vitaminK",
  "manganese",
  "potassium",
  "sodium",
];

/** The same for both sexes. Sodium's is the intake above which cutting down lowers disease risk. */
export const UPPER_LIMITS: { readonly [N in Nutrient]?: ByAge } = {
  vitaminA: { 9: 1700, 14: 2800, 19: 3000 },
  niacin: { 9: 20, 14: 30, 19: 35 },
  vitaminB6: { 9: 60, 14: 80, 19: 100 },
  folate: { 9: 600, 14: 800, 19: 1000 },
  choline: { 9: 2000, 14: 3000, 19: 3500 },
  vitaminC: { 9: 1200, 14: 1800, 19: 2000 },
  vitaminD: { 9: 100 },
  vitaminE: { 9: 600, 14: 800, 19: 1000 },
  calcium: { 9: 3000, 19: 2500, 51: 2000 },
  copper: { 9: 5, 14: 8, 19: 10 },
  iron: { 9: 40, 14: 45 },
  magnesium: { 9: 350 },
  manganese: { 9: 6, 14: 9, 19: 11 },
  phosphorus: { 9: 4000, 71: 3000 },
  selenium: { 9: 280, 14: 400 },
  sodium: { 9: 1800, 14: 2300 },
  zinc: { 9: 23, 14: 34, 19: 40 },
};

export const PREGNANCY_LIMITS: typeof UPPER_LIMITS = { phosphorus: { 14: 3500 } };

/** Limits on one form only. Spinach, nuts and carrots can take a total far past them, harmlessly. */
export const LIMITED_FORMS: { readonly [N in Nutrient]?: LimitedForm } = {
  vitaminA: "preformed",
  niacin: "added",
  folate: "added",
  vitaminE: "added",
  magnesium: "supplements",
};

/** "added" is from supplements and fortified foods; "preformed" is retinol, not carotenes. */
export type LimitedForm = "preformed" | "added" | "supplements";

/** From food and drink together. */
export const TOTAL_WATER_ML: ByGroup = {
  male: { 9: 2400, 14: 3300, 19: 3700 },
  female: { 9: 2100, 14: 2300, 19: 2700 },
  pregnant: { 14: 3000 },
  breastfeeding: { 14: 3800 },
};
