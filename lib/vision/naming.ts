import { familiarity, traitsOf } from "./adapter";
import type { Knowledge } from "./knowledge";
import { NOT_FOOD } from "./manifest";
import type { Patch } from "./observe";
import {
  clamp,
  cosine,
  dot,
  logOdds,
  sigmoid,
  softmax,
  sum,
  unit,
  type Vector,
  weightedMean,
} from "./vectors";

export interface Name {
  readonly foodId: string;
  readonly chance: number;
  readonly learned?: boolean;
}

/** Makes a confidence of 70% right about 70% of the time, on held-out training photos. */
const TEMPERATURE = 0.82;
const NAMES_KEPT = 24;

/** Below this confidence the editor asks rather than asserts. */
export const UNSURE_BELOW = 0.45;

/**
 * One region of a mixed plate is far more often a plain food than a whole dish, and the network is
 * less reliable there: its logits are damped, and plain foods' are raised.
 */
const PLAIN = { damping: 0.55, bonus: 2 };
/** The least say that this view has over a region of a mixed plate. */
const PART_SAY = 0.9;
/** It has none over a whole dish that is less like the weighed plates than this. */
const STRANGE_BELOW = 0.3;
/** That say falls with the network's confidence to this power, so a sure name stands. */
const SURE_POWER = 6;

/** The log-odds that a lesson is right: up with likeness, down with the model's own certainty. */
const LESSON = { alike: 0.52, steepness: 18, deference: 1.3 };

/** The likeliest names first, with their chances summing to one. */
export function ranked(names: readonly Name[]): Name[] {
  const merged = new Map<string, Name>();
  for (const name of names) {
    const before = merged.get(name.foodId);
    merged.set(name.foodId, {
      foodId: name.foodId,
      chance: name.chance + (before?.chance ?? 0),
      learned: name.learned || before?.learned,
    });
  }
  const total = sum(names.map((name) => name.chance)) || 1;
  return [...merged.values()]
    .map((name) => ({ ...name, chance: name.chance / total }))
    .sort((a, b) => b.chance - a.chance);
}

/** Two opinions as one, the second having `say`, from 0 to 1. */
export function mixed(first: readonly Name[], second: readonly Name[], say: number): Name[] {
  const scaled = (names: readonly Name[], factor: number) =>
    names.map((name) => ({ ...name, chance: name.chance * factor }));
  return ranked([...scaled(first, 1 - say), ...scaled(second, say)]);
}

/** That label's logit is log-odds of its own, and no rival of the others. */
export function chanceOfNoFood(patch: Patch, { labels }: Knowledge): number {
  return sigmoid(patch.logits[labels.indexOf(NOT_FOOD)] ?? 0);
}

/** What the network alone calls a patch, given that it is food. */
export function modelNames(patch: Patch, knowledge: Knowledge): Name[] {
  const chances = softmax(patch.logits, TEMPERATURE);
  const names = knowledge.labels.map((foodId, index) => ({ foodId, chance: chances[index] ?? 0 }));
  return ranked(names.filter(({ foodId }) => knowledge.food(foodId)));
}

/** A logit for every food that a region of a mixed plate may be, `more` foods included. */
export function plainLogits(
  patch: Patch,
  more: readonly string[],
  knowledge: Knowledge,
): Map<string, number> {
  const middling = sum(patch.logits) / patch.logits.length;
  const known = new Map(knowledge.labels.map((id, index) => [id, patch.logits[index] ?? 0]));
  const ids = [...new Set([...knowledge.labels, ...more])].filter((id) => knowledge.food(id));
  return new Map(
    ids.map((id) => {
      const bonus = knowledge.shapeOf(id).side ? PLAIN.bonus : 0;
      return [id, PLAIN.damping * ((known.get(id) ?? middling) - middling) + bonus];
    }),
  );
}

/** What a patch is as a region of a mixed plate, corrected by the weighed plates. */
function plainNames(patch: Patch, knowledge: Knowledge): Name[] {
  const shifts = knowledge.calibration.adapter?.names ?? {};
  const traits = traitsOf(patch);
  const logits = plainLogits(patch, Object.keys(shifts), knowledge);
  const chances = softmax([...logits].map(([id, logit]) => logit + dot(shifts[id] ?? [], traits)));
  return [...logits.keys()].map((foodId, index) => ({ foodId, chance: chances[index] ?? 0 }));
}

/** The likeness to a food's lessons: to what they have in common, or to any one of them. */
function likeness(looks: readonly Vector[], patch: Patch): number {
  const common = weightedMean(looks.map((look) => [unit(look), 1]));
  return Math.max(...[common, ...looks].map((look) => cosine(look, patch.look)));
}

/** How strongly the user's lessons claim a patch, and for which foods. */
export function lessonNames(names: readonly Name[], patch: Patch, knowledge: Knowledge) {
  const taught = new Map<string, Vector[]>();
  for (const { foodId, look } of knowledge.memory.lessons ?? []) {
    if (knowledge.food(foodId)) taught.set(foodId, [...(taught.get(foodId) ?? []), look.vector]);
  }
  const odds = new Map(
    [...taught].map(([foodId, looks]) => {
      const rival = names.find((name) => name.foodId !== foodId)?.chance ?? 0;
      const evidence = LESSON.steepness * (likeness(looks, patch) - LESSON.alike);
      // However sure the network is, a photo that is much like a lesson must be able to win.
      return [foodId, Math.exp(evidence - LESSON.deference * clamp(logOdds(rival), -1, 3.5))];
    }),
  );
  const say = sigmoid(Math.log(sum([...odds.values()])));
  const votes = [...odds].map(([foodId, chance]) => ({ foodId, chance }));
  return {
    say,
    names: ranked(votes).map((name) => ({ ...name, learned: name.chance * say > 0.3 })),
  };
}

/** The names of a patch by the network, the weighed plates and the user's lessons together. */
export function namesOf(patch: Patch, role: "dish" | "part", knowledge: Knowledge): Name[] {
  const familiar = familiarity(patch, knowledge.calibration.adapter);
  const byModel = modelNames(patch, knowledge);
  const doubt = 1 - (byModel[0]?.chance ?? 0) ** SURE_POWER;
  const dishSay = Math.max(0, (familiar - STRANGE_BELOW) / (1 - STRANGE_BELOW));
  const plainSay = doubt * (role === "part" ? Math.max(familiar, PART_SAY) : dishSay);
  const known = mixed(byModel, plainNames(patch, knowledge), plainSay);
  const taught = lessonNames(known, patch, knowledge);
  return ranked(mixed(known, taught.names, taught.say).slice(0, NAMES_KEPT));
}
