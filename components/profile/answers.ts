import { bodyOn } from "@/lib/diary/profile";
import { PLAUSIBLE } from "@/lib/nutrition/calorie-goal";
import { isWithin } from "@/lib/nutrition/typed-number";
import { type Day, parseDay, wholeYearsBetween } from "@/lib/store/day";
import type { Profile } from "@/lib/store/kinds/profile";

/** A profile while it is being filled in. */
export type Answers = Pick<Profile, "activity" | "aim" | "pace"> &
  Partial<Omit<Profile, "birthDate">> & { readonly birthDate: string };

export interface AnswerProps {
  readonly answers: Answers;
  readonly onChange: (answers: Answers) => void;
}

export const NO_ANSWERS: Answers = {
  birthDate: "",
  activity: "light",
  aim: "maintain",
  pace: "steady",
};

export function plausibleBirthDate(text: string, today: Day): Day | undefined {
  const day = parseDay(text);
  return day && isWithin(wholeYearsBetween(day, today), PLAUSIBLE.ageYears) ? day : undefined;
}

export function completeProfile(answers: Answers, today: Day): Profile | undefined {
  const { gender, heightCm, weightKg } = answers;
  const birthDate = plausibleBirthDate(answers.birthDate, today);
  if (!birthDate || !gender || !heightCm || !weightKg) return undefined;
  const name = answers.name?.trim() || undefined;
  const maternity = gender === "male" ? undefined : answers.maternity;
  return { ...answers, name, birthDate, gender, maternity, heightCm, weightKg };
}

/** What the answers say of the body on `today`, once they are complete. */
export function answeredBody(answers: Answers, today: Day) {
  const profile = completeProfile(answers, today);
  return profile && bodyOn(profile, today);
}
