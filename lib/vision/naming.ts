import type { Knowledge } from "./knowledge";
import { NOT_FOOD } from "./manifest";
import type { Patch } from "./observe";
import { cosine, logOdds, sigmoid, softmax, sum } from "./vectors";

export interface Name {
  readonly foodId: string;
  readonly chance: number;
  readonly learned?: boolean;
}

/** Makes a confidence of 70% right about 70% of the time, on held-out training photos. */
const TEMPERATURE = 0.85;
const NAMES_KEPT = 24;

/** An exemplar counts e times less for each `falloff` that its cosine lies below `alike`. */
const EXEMPLAR = { alike: 0.6, falloff: 0.1, doubt: 0.6 };

/** The log-odds that a lesson is right: up with likeness, down with the model's own certainty. */
const LESSON = { alike: 0.55, steepness: 18, deference: 0.7 };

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

export function scaled(names: readonly Name[], factor: number): Name[] {
  return names.map((name) => ({ ...name, chance: name.chance * factor }));
}

export function chanceOfNoFood(patch: Patch, { labels }: Knowledge): number {
  return softmax(patch.logits, TEMPERATURE)[labels.indexOf(NOT_FOOD)] ?? 0;
}

/** What the network alone calls a patch, given that it is food. */
export function modelNames(patch: Patch, knowledge: Knowledge): Name[] {
  const chances = softmax(patch.logits, TEMPERATURE);
  const names = knowledge.labels.map((foodId, index) => ({ foodId, chance: chances[index] ?? 0 }));
  return ranked(names.filter(({ foodId }) => knowledge.food(foodId)));
}

/** Leans on the weighed plates where a patch looks like theirs and the network is in doubt. */
function withExemplars(names: Name[], patch: Patch, { calibration }: Knowledge): Name[] {
  const votes = calibration.exemplars.flatMap(({ texture, foods }) => {
    const weight = Math.exp((cosine(texture, patch.texture) - EXEMPLAR.alike) / EXEMPLAR.falloff);
    if (weight < 0.05) return [];
    return Object.entries(foods).map(([foodId, share]) => ({ foodId, chance: share * weight }));
  });
  const support = sum(votes.map((vote) => vote.chance));
  const say = (EXEMPLAR.doubt * support) / (support + 1);
  return ranked([...scaled(names, 1 - say), ...scaled(ranked(votes), say)]);
}

/** How strongly the user's lessons claim a patch, and for which foods. */
export function lessonNames(names: readonly Name[], patch: Patch, knowledge: Knowledge) {
  const odds = new Map<string, number>();
  for (const { foodId, look } of knowledge.memory.lessons ?? []) {
    if (!knowledge.food(foodId)) continue;
    const rival = names.find((name) => name.foodId !== foodId)?.chance ?? 0;
    const evidence = LESSON.steepness * (cosine(look.vector, patch.look) - LESSON.alike);
    const weight = Math.exp(evidence - LESSON.deference * Math.max(-1, logOdds(rival)));
    odds.set(foodId, (odds.get(foodId) ?? 0) + weight);
  }
  const say = sigmoid(Math.log(sum([...odds.values()])));
  const votes = [...odds].map(([foodId, chance]) => ({ foodId, chance }));
  return {
    say,
    names: ranked(votes).map((name) => ({ ...name, learned: name.chance * say > 0.3 })),
  };
}

/** The names of a patch by the network, the weighed plates and the user's lessons together. */
export function namesOf(patch: Patch, knowledge: Knowledge): Name[] {
  const known = withExemplars(modelNames(patch, knowledge), patch, knowledge);
  const taught = lessonNames(known, patch, knowledge);
  const names = ranked([...scaled(known, 1 - taught.say), ...scaled(taught.names, taught.say)]);
  return names.slice(0, NAMES_KEPT);
}
