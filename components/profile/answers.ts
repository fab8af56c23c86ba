import { PLAUSIBLE } from "@/lib/nutrition/calorie-goal";
import { isWithin } from "@/lib/nutrition/typed-number";
import { type Day, parseDay, wholeYearsBetween } from "@/lib/store/day";
import type { Profile } from "@/lib/store/kinds/profile";

/** A profile while it is being filled in. */
export type Answers = Pick<Profile, "activity" | "aim"> &
  Partial<Pick<Profile, "gender" | "heightCm" | "weightKg">> & { readonly birthDate: string };

export interface AnswerProps {
  readonly answers: Answers;
  readonly onChange: (answers: Answers) => void;
}

export const NO_ANSWERS: Answers = { birthDate: "", activity: "light", aim: "maintain" };

export function plausibleBirthDate(text: string, today: Day): Day | undefined {
  const day = parseDay(text);
  return day && isWithin(wholeYearsBetween(day, today), PLAUSIBLE.ageYears) ? day : undefined;
}

export function completeProfile(answers: Answers, today: Day): Profile | undefined {
  const { gender, heightCm, weightKg, activity, aim } = answers;
  const birthDate = plausibleBirthDate(answers.birthDate, today);
  if (!birthDate || !gender || !heightCm || !weightKg) return undefined;
  return { birthDate, gender, heightCm, weightKg, activity, aim };
}
