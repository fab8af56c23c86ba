import { ADULT_AGE, type Gender, type Maternity, type Person } from "./person";

export const ACTIVITIES = ["sedentary", "light", "moderate", "high"] as const;
export type Activity = (typeof ACTIVITIES)[number];

export interface Body extends Person {
  readonly heightCm: number;
  readonly weightKg: number;
  readonly activity: Activity;
}

// Each equation comes in two forms; "other" takes their midpoint.
const GENDER_KCAL: Record<Gender, number> = { female: -161, male: 5, other: -78 };
const ACTIVITY_FACTOR: Record<Activity, number> = {
  sedentary: 1.2,
  light: 1.375,
  moderate: 1.55,
  high: 1.725,
};
const BOYS_ACTIVITY = { sedentary: 1, light: 1.13, moderate: 1.26, high: 1.42 };
const GIRLS_ACTIVITY = { sedentary: 1, light: 1.16, moderate: 1.31, high: 1.56 };
const GROWTH_KCAL = 25;
const MATERNITY_KCAL: Record<Maternity, number> = {
  trimester1: 0,
  trimester2: 340,
  trimester3: 452,
  breastfeeding: 330,
};

/** Resting energy expenditure by the Mifflin-St Jeor equation. */
export function restingKcal({ weightKg, heightCm, ageYears, gender }: Body): number {
  return 10 * weightKg + 6.25 * heightCm - 5 * ageYears + GENDER_KCAL[gender];
}

/** What a body like this one needs in a day, before anything is known from its diary. */
export function predictedExpenditure(body: Body): number {
  const own =
    body.ageYears < ADULT_AGE
      ? teenageKcal(body)
      : restingKcal(body) * ACTIVITY_FACTOR[body.activity];
  return Math.round(own + (body.maternity ? MATERNITY_KCAL[body.maternity] : 0));
}

/**
 * The Institute of Medicine's Estimated Energy Requirement. The adult equation gives a growing
 * body too little, which would be a deficit under another name.
 */
function teenageKcal({ ageYears, gender, weightKg, heightCm, activity }: Body): number {
  const metres = heightCm / 100;
  const male = 88.5 - 61.9 * ageYears + BOYS_ACTIVITY[activity] * (26.7 * weightKg + 903 * metres);
  const female =
    135.3 - 30.8 * ageYears + GIRLS_ACTIVITY[activity] * (10 * weightKg + 934 * metres);
  return { male, female, other: (male + female) / 2 }[gender] + GROWTH_KCAL;
}
