export const GENDERS = ["female", "male", "other"] as const;
export const MATERNITIES = ["trimester1", "trimester2", "trimester3", "breastfeeding"] as const;

export type Gender = (typeof GENDERS)[number];
export type Maternity = (typeof MATERNITIES)[number];

export interface Person {
  readonly ageYears: number;
  readonly gender: Gender;
  readonly maternity?: Maternity;
}

export const ADULT_AGE = 18;

export function isPregnant({ maternity }: Pick<Person, "maternity">): boolean {
  return maternity !== undefined && maternity !== "breastfeeding";
}
