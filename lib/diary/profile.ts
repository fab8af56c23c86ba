import { dailyGoal, type GoalChoices } from "../nutrition/daily-goal";
import { UNDATED } from "../store/database";
import { type Day, wholeYearsBetween } from "../store/day";
import { type Goal, goalId, goalKind } from "../store/kinds/goal";
import { PROFILE_ID, type Profile, profileKind } from "../store/kinds/profile";
import { weightId, weightKind } from "../store/kinds/weight";
import { readRecord, recordInForce, saveRecord } from "../store/records";
import type { Store } from "../store/store";

/** A weigh-in moves the goal only by this much or more, so that it does not flicker daily. */
export const GOAL_STEP_KCAL = 25;

export async function readProfile(store: Store): Promise<Profile | undefined> {
  return (await readRecord(store, profileKind, PROFILE_ID))?.content;
}

/** The profile with the age it gives on `day`: what goals and reference intakes are made from. */
export function bodyOn(profile: Profile, day: Day) {
  return { ...profile, ageYears: wholeYearsBetween(profile.birthDate, day) };
}

export async function goalOn(store: Store, day: Day): Promise<Goal | undefined> {
  return (await recordInForce(store, goalKind, day))?.content;
}

/** Saves the profile and the goal that follows from `today` on. A new weight is a weigh-in. */
export async function saveProfile(
  store: Store,
  profile: Profile,
  today: Day,
  choices: GoalChoices = {},
): Promise<void> {
  const before = await readProfile(store);
  await putProfile(store, profile);
  if (before?.weightKg !== profile.weightKg) {
    const content = { kg: profile.weightKg };
    await saveRecord(store, weightKind, { id: weightId(today), day: today, content });
  }
  await chooseGoal(store, choices, today);
}

/** Changes some of the user's choices from `today` on; `undefined` hands one back to the profile. */
export async function chooseGoal(store: Store, choices: GoalChoices, today: Day): Promise<void> {
  const { next } = await workOutGoal(store, choices, today);
  if (next) await putGoal(store, next, today);
}

/** Brings the profile and the goal into line with the latest weigh-in. */
export async function followWeight(store: Store, today: Day): Promise<void> {
  const profile = await readProfile(store);
  const weightKg = (await recordInForce(store, weightKind, today))?.content.kg;
  if (!profile || weightKg === undefined || weightKg === profile.weightKg) return;
  await putProfile(store, { ...profile, weightKg });
  const { current, next } = await workOutGoal(store, {}, today);
  if (!next) return;
  const settled =
    current &&
    current.safeguard === next.safeguard &&
    Math.abs(current.kcal - next.kcal) < GOAL_STEP_KCAL;
  if (!settled) await putGoal(store, next, today);
}

async function workOutGoal(store: Store, choices: GoalChoices, today: Day) {
  const [profile, current] = await Promise.all([readProfile(store), goalOn(store, today)]);
  const next = dailyGoal(profile && bodyOn(profile, today), { ...current?.chosen, ...choices });
  return { current, next };
}

function putProfile(store: Store, content: Profile) {
  return saveRecord(store, profileKind, { id: PROFILE_ID, day: UNDATED, content });
}

function putGoal(store: Store, content: Goal, day: Day) {
  return saveRecord(store, goalKind, { id: goalId(day), day, content });
}
