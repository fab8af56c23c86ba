import type { Plan } from "@/lib/diary/profile";
import { FROM_PROFILE, type GoalChoices } from "@/lib/nutrition/daily-goal";
import type { Macros, Split } from "@/lib/nutrition/macro-goals";

export const METHODS = ["profile", "calories", "macros"] as const;

/** A goal while it is being edited. Each method's figures are kept while another is tried. */
export interface GoalDraft extends Partial<Macros> {
  readonly method: (typeof METHODS)[number];
  readonly kcal?: number;
  readonly split: Split;
  readonly waterMl?: number;
}

export interface DraftProps {
  readonly draft: GoalDraft;
  readonly onChange: (draft: GoalDraft) => void;
}

export function draftOf({ profile, goal }: Plan): GoalDraft {
  const { kcal, grams, split = "balanced", waterMl } = goal?.chosen ?? {};
  const otherwise = kcal !== undefined || !profile ? "calories" : "profile";
  return {
    method: grams ? "macros" : otherwise,
    kcal: goal?.kcal,
    protein: goal?.protein,
    carbs: goal?.carbs,
    fat: goal?.fat,
    split,
    waterMl,
  };
}

/** Undefined while a figure that the method needs is missing. */
export function choicesIn(draft: GoalDraft): GoalChoices | undefined {
  const { method, kcal, protein, carbs, fat, split, waterMl } = draft;
  const choices = { ...FROM_PROFILE, split, waterMl };
  if (method === "profile") return choices;
  if (method === "calories") return kcal === undefined ? undefined : { ...choices, kcal };
  if (protein === undefined || carbs === undefined || fat === undefined) return undefined;
  return { ...choices, grams: { protein, carbs, fat } };
}
