import type { Lesson } from "../store/kinds/lesson";
import { cosine, indexOfMost } from "../vision/vectors";

export type About = Lesson["about"];

/** A lesson with its record's id. */
export type Kept<Of extends About = About> = Extract<Lesson, { about: Of }> & {
  readonly id: string;
};

/** How many lessons are kept of one food, meal or plate, and in all. The oldest go first. */
export const LIMITS = {
  food: { each: 5, all: 300 },
  meal: { each: 3, all: 100 },
  portion: { each: 5, all: 300 },
  plate: { each: 3, all: 24 },
} as const satisfies Record<About, { each: number; all: number }>;

/** Looks that agree above this show the same thing, whatever the model. */
const SAME_SIGHT = 0.9;

export function lessonsAbout<Of extends About>(lessons: readonly Kept[], about: Of): Kept<Of>[] {
  return lessons.filter((lesson): lesson is Kept<Of> & Kept => lesson.about === about);
}

/** Lessons of one subject are shown, counted and forgotten together. */
export function subjectOf(lesson: Lesson): string {
  switch (lesson.about) {
    case "food":
    case "portion":
      return `${lesson.about} ${lesson.food.id}`;
    case "meal":
      return `meal ${lesson.foodIds.join(" ")}`;
    case "plate":
      return `plate ${lesson.kind} ${lesson.look.shape} ${lesson.widthCm}`;
  }
}

export type Subject<Of extends About = About> = readonly [newest: Kept<Of>, ...older: Kept<Of>[]];

/** `lessons` are newest first, here and below. */
export function subjectsOf<Of extends About>(lessons: readonly Kept[], about: Of): Subject<Of>[] {
  const subjects = new Map<string, Subject<Of>>();
  for (const lesson of lessonsAbout(lessons, about)) {
    const newer = subjects.get(subjectOf(lesson));
    subjects.set(subjectOf(lesson), newer ? [...newer, lesson] : [lesson]);
  }
  return [...subjects.values()];
}

export function beyondLimits(lessons: readonly Kept[]): Kept[] {
  const counts = new Map<string, number>();
  const count = (key: string) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key) ?? 0;
  return lessons.filter((lesson) => {
    const { each, all } = LIMITS[lesson.about];
    return count(subjectOf(lesson)) > each || count(lesson.about) > all;
  });
}

/**
 * Leaves out what the user has since contradicted: the lesson that gave a name they corrected,
 * and its near twins. A food's other lessons stand.
 */
export function withoutOverruled(lessons: readonly Kept[]): Kept[] {
  const foods = lessonsAbout(lessons, "food");
  const overruled = new Set<Kept>();
  foods.forEach(({ overrules, look }, index) => {
    if (!overrules || !look) return;
    const rivals = foods
      .slice(index + 1)
      .filter((older) => older.food.id === overrules && older.look?.model === look.model);
    const likeness = rivals.map((rival) => cosine(rival.look?.vector ?? [], look.vector));
    const closest = indexOfMost(likeness);
    rivals.forEach((rival, at) => {
      if (at === closest || (likeness[at] ?? 0) > SAME_SIGHT) overruled.add(rival);
    });
  });
  return lessons.filter((lesson) => !overruled.has(lesson));
}
