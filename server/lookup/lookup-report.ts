import { PLAUSIBLE, type Sentence, type Unmatched } from "../../lib/foods/sentence/sentence";
import { nutrientsIn } from "../../lib/nutrition/nutrients";
import { textTable } from "../text-table";

const REASONS: Record<Unmatched["reason"], string> = {
  unknown: "Not understood",
  implausible: `Not a plausible amount (${PLAUSIBLE.leastGrams} to ${PLAUSIBLE.mostGrams} g, at most ${PLAUSIBLE.mostKcal} kcal)`,
  "no-weight": "Give this one by weight",
  inside: "Still counted in its dish",
};

const tenths = (amount: number) => Math.round(amount * 10) / 10;

export function lookupJson({ foods, unmatched }: Sentence) {
  return {
    items: foods.map(({ food, grams }) => ({
      name: food.names.en,
      grams: tenths(grams),
      kcal: Math.round(nutrientsIn(food, grams).kcal ?? 0),
    })),
    unmatched: unmatched.map(({ words }) => words),
  };
}

export function lookupTable(sentence: Sentence): string {
  const { items } = lookupJson(sentence);
  const total = (of: "grams" | "kcal") => tenths(items.reduce((sum, item) => sum + item[of], 0));
  const rows = [
    ["Food", "Grams", "kcal", ""],
    ...items.map(({ name, grams, kcal }, index) => {
      const read = sentence.foods[index];
      return [name, `${grams}`, `${kcal}`, read?.guessed ? `nearest to "${read.words}"` : ""];
    }),
    ["Total", `${total("grams")}`, `${total("kcal")}`, ""],
  ];
  return [
    ...(items.length > 0 ? textTable(rows, [1, 2]) : []),
    ...sentence.unmatched.map(({ words, reason }) => `${REASONS[reason]}: ${words}`),
  ].join("\n");
}
