// Scores the sentence reader on the held-out sentences, beside splitting at commas and searching.
import { loadCatalogue } from "../../lib/foods/load-catalogue";
import type { Sentence } from "../../lib/foods/sentence/sentence";
import { examplesIn, written } from "../sentences/examples";

const catalogue = await loadCatalogue();
const examples = examplesIn("held-out.txt");
const idsIn = (notation: string) => notation.split(", ").map((part) => part.split(" ")[0] ?? "");

const unknownIds = examples
  .flatMap(({ expected }) => idsIn(expected))
  .filter((id) => id !== "?" && !catalogue.get(id));
if (unknownIds.length > 0) throw new Error(`Not in the catalogue: ${unknownIds.join(", ")}`);

function splitAndSearch(text: string, { locale }: { locale: string }): Sentence {
  const sentence: Sentence = { foods: [], unmatched: [], leftOut: [] };
  for (const words of text.split(/,\s|[，、和]| (?:and|with|et|avec|y|con) /)) {
    const [food] = catalogue.search(words, { locale });
    if (food)
      sentence.foods.push({ words, food, grams: food.usualGrams, usual: true, guessed: false });
    else sentence.unmatched.push({ words, reason: "unknown" });
  }
  return sentence;
}

function score(read: typeof splitAndSearch, showMisses: boolean) {
  read("builds any index", { locale: "en" });
  const tally = { sentences: examples.length, right: 0, "with a wrong food": 0, "ms each": 0 };
  const start = performance.now();
  for (const { locale, text, expected } of examples) {
    const got = written(read(text, { locale }), expected);
    if (got === expected) tally.right++;
    else if (showMisses) console.log(`${text}\n  read   ${got}\n  wanted ${expected}`);
    if (idsIn(got).some((id) => id !== "?" && !idsIn(expected).includes(id)))
      tally["with a wrong food"]++;
  }
  return { ...tally, "ms each": Math.round((performance.now() - start) / examples.length) };
}

console.table({
  "Food Magic": score((text, options) => catalogue.readSentence(text, options), true),
  "Split and search": score(splitAndSearch, false),
});
