export const GENDERS = ["female", "male", "other"] as const;
export const ACTIVITIES = ["sedentary", "light", "moderate", "high"] as const;
export const AIMS = ["lose", "maintain", "gain"] as const;

export type Gender = (typeof GENDERS)[number];
export type Activity = (typeof ACTIVITIES)[number];
export type Aim = (typeof AIMS)[number];

export interface Body {
  readonly ageYears: number;
  readonly gender: Gender;
  readonly heightCm: number;
  readonly weightKg: number;
  readonly activity: Activity;
  readonly aim: Aim;
}

/** Values outside these are taken for typing slips. */
export const PLAUSIBLE = {
  ageYears: { min: 13, max: 120 },
  heightCm: { min: 100, max: 250 },
  weightKg: { min: 25, max: 400 },
} as const;

/** Why a goal is higher than the aim alone would make it. */
export type Safeguard = "minor" | "underweight" | "floor";

export interface CalorieGoal {
  readonly kcal: number;
  readonly expenditureKcal: number;
  readonly safeguard?: Safeguard;
}

export const ADULT_AGE = 18;
const UNDERWEIGHT_BMI = 18.5;
// The equation has two constants; "other" takes their midpoint.
const GENDER_KCAL: Record<Gender, number> = { female: -161, male: 5, other: -78 };
const FLOOR_KCAL: Record<Gender, number> = { female: 1200, male: 1500, other: 1350 };
export const AIM_KCAL: Record<Aim, number> = { lose: -500, maintain: 0, gain: 300 };
const ACTIVITY_FACTOR: Record<Activity, number> = {
  sedentary: 1.2,
  light: 1.375,
  moderate: 1.55,
  high: 1.725,
};

/** Resting energy expenditure by the Mifflin-St Jeor equation. */
export function restingKcal({ weightKg, heightCm, ageYears, gender }: Body): number {
  return 10 * weightKg + 6.25 * heightCm - 5 * ageYears + GENDER_KCAL[gender];
}

export function bodyMassIndex({ weightKg, heightCm }: Pick<Body, "weightKg" | "heightCm">): number {
  return weightKg / (heightCm / 100) ** 2;
}

export function calorieGoal(body: Body): CalorieGoal {
  const expenditureKcal = Math.round(restingKcal(body) * ACTIVITY_FACTOR[body.activity]);
  const safeguard = body.aim === "lose" ? reasonAgainstDeficit(body) : undefined;
  const kcal = expenditureKcal + (safeguard ? 0 : AIM_KCAL[body.aim]);
  const floor = FLOOR_KCAL[body.gender];
  if (kcal < floor) return { kcal: floor, expenditureKcal, safeguard: safeguard ?? "floor" };
  return { kcal, expenditureKcal, safeguard };
}

function reasonAgainstDeficit(body: Body): Safeguard | undefined {
  if (body.ageYears < ADULT_AGE) return "minor";
  return bodyMassIndex(body) < UNDERWEIGHT_BMI ? "underweight" : undefined;
}
