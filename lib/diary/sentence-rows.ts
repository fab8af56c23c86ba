import type { Sentence, SentenceFood, Unmatched } from "../foods/sentence/sentence";
import type { MealItem } from "../store/kinds/meal";
import { type Habits, helpingOf } from "./habits";

/** What the user did to a part of the sentence, by the part's key. */
export type Corrections = Readonly<Record<string, MealItem | "removed">>;

export interface SentenceRow {
  /** Its id is the part's key. */
  readonly item: MealItem;
  /** The words, if the food is only the nearest to them. */
  readonly guessedFrom?: string;
}

export type Leftover = Unmatched & { readonly key: string };

/** Parts are known by their words, so a correction outlasts typing elsewhere in the sentence. */
export function sentenceRows(sentence: Sentence, corrections: Corrections, habits?: Habits) {
  const rows: SentenceRow[] = [];
  const leftovers: Leftover[] = [];
  const seen = new Map<string, number>();
  for (const part of [...sentence.foods, ...sentence.unmatched]) {
    const repeats = seen.get(part.words) ?? 0;
    seen.set(part.words, repeats + 1);
    const key = `${repeats}:${part.words}`;
    const corrected = corrections[key];
    if (corrected === "removed") continue;
    if (corrected) rows.push({ item: { ...corrected, id: key } });
    else if ("reason" in part) leftovers.push({ ...part, key });
    else
      rows.push({
        item: { ...itemOf(part, habits), id: key },
        guessedFrom: part.guessed ? part.words : undefined,
      });
  }
  return { rows, leftovers };
}

function itemOf({ food, grams, portion, usual }: SentenceFood, habits?: Habits): MealItem {
  const helping = helpingOf(food, habits);
  return usual ? helping : { ...helping, grams, portion, amountFrom: "user" };
}
