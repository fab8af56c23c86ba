import { type CalorieGoal, calorieGoal } from "../nutrition/calorie-goal";
import { macroGoals } from "../nutrition/macro-goals";
import { UNDATED } from "../store/database";
import { type Day, wholeYearsBetween } from "../store/day";
import { type Goal, goalId, goalKind } from "../store/kinds/goal";
import { PROFILE_ID, type Profile, profileKind } from "../store/kinds/profile";
import { readRecord, recordInForce, saveRecord } from "../store/records";
import type { Store } from "../store/store";

export async function readProfile(store: Store): Promise<Profile | undefined> {
  return (await readRecord(store, profileKind, PROFILE_ID))?.content;
}

export function goalFor(profile: Profile, day: Day): CalorieGoal {
  return calorieGoal({ ...profile, ageYears: wholeYearsBetween(profile.birthDate, day) });
}

/** Saves the profile, and the goal that follows from it from `today` on. */
export async function saveProfile(store: Store, profile: Profile, today: Day): Promise<void> {
  const { kcal } = goalFor(profile, today);
  const goal = { kcal, ...macroGoals(kcal) };
  await saveRecord(store, profileKind, { id: PROFILE_ID, day: UNDATED, content: profile });
  await saveRecord(store, goalKind, { id: goalId(today), day: today, content: goal });
}

export async function goalOn(store: Store, day: Day): Promise<Goal | undefined> {
  return (await recordInForce(store, goalKind, day))?.content;
}
