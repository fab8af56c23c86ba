import { bodyOn, goalOn, readProfile } from "../diary/profile";
import { referenceIntakes } from "../nutrition/reference-intakes";
import type { Day } from "../store/day";
import type { Store } from "../store/store";

/** The goal that `day` had, and the reference intakes for the user's age on it. */
export async function yardsticksOn(store: Store, day: Day) {
  const [goal, profile] = await Promise.all([goalOn(store, day), readProfile(store)]);
  const intakes = referenceIntakes(profile && bodyOn(profile, day));
  return { goal, intakes, hasProfile: profile !== undefined };
}
