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

/** The profile and the goal in force. Either can exist without the other. */
export interface Plan {
  readonly profile: Profile | undefined;
  readonly goal: Goal | undefined;
}

export async function readPlan(store: Store, day: Day): Promise<Plan> {
  const [profile, goal] = await Promise.all([readProfile(store), goalOn(store, day)]);
  return { profile, goal };
}

/** The goal after a change of profile or choices. Previews and saves both come from here. */
export function goalAfter(
  saved: Plan,
  { profile = saved.profile, choices }: { profile?: Profile; choices?: GoalChoices },
  today: Day,
): Goal | undefined {
  const sameLife =
    profile?.activity === saved.profile?.activity &&
    profile?.maternity === saved.profile?.maternity;
  return dailyGoal(profile && bodyOn(profile, today), {
    ...saved.goal?.chosen,
    // An expenditure measured before a change of life no longer holds after it.
    ...(!sameLife && { expenditureKcal: undefined }),
    ...choices,
  });
}

/** Saves the profile and the goal that follows from `today` on. A new weight is a weigh-in. */
export async function saveProfile(
  store: Store,
  profile: Profile,
  today: Day,
  choices?: GoalChoices,
): Promise<void> {
  const saved = await readPlan(store, today);
  // The profile goes last: if a write fails, trying again still sees what changed.
  if (saved.profile?.weightKg !== profile.weightKg) {
    const content = { kg: profile.weightKg };
    await saveRecord(store, weightKind, { id: weightId(today), day: today, content });
  }
  await putGoal(store, goalAfter(saved, { profile, choices }, today), today);
  await putProfile(store, profile);
}

/** Changes some of the user's choices from `today` on; `undefined` hands one back to the profile. */
export async function chooseGoal(store: Store, choices: GoalChoices, today: Day): Promise<void> {
  await putGoal(store, goalAfter(await readPlan(store, today), { choices }, today), today);
}

/** Brings the profile and the goal into line with the latest weigh-in. */
export async function followWeight(store: Store, today: Day): Promise<void> {
  const saved = await readPlan(store, today);
  const weightKg = (await recordInForce(store, weightKind, today))?.content.kg;
  if (!saved.profile || weightKg === undefined || weightKg === saved.profile.weightKg) return;
  const profile = { ...saved.profile, weightKg };
  const goal = goalAfter(saved, { profile }, today);
  const settled =
    goal?.safeguard === saved.goal?.safeguard &&
    Math.abs((goal?.kcal ?? 0) - (saved.goal?.kcal ?? 0)) < GOAL_STEP_KCAL;
  if (!settled) await putGoal(store, goal, today);
  await putProfile(store, profile);
}

function putProfile(store: Store, content: Profile) {
  return saveRecord(store, profileKind, { id: PROFILE_ID, day: UNDATED, content });
}

async function putGoal(store: Store, content: Goal | undefined, day: Day) {
  if (content) await saveRecord(store, goalKind, { id: goalId(day), day, content });
}
