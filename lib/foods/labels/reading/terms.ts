import type { Figure } from "../label";

/** What a row is about. "other" is one that we do not keep, and must not take for a neighbour. */
export type Topic = Figure | "sodium" | "serving" | "other";

/**
 * Unaccented words in English, French, Spanish and German. A row with several is about the
 * first listed here: "saturated fat" is not fat, nor "added sugars" sugars.
 */
const TERMS: readonly (readonly [Topic, string])[] = [
  ["other", "added includes incl ajoutes anadidos polyols polialcoholes alcohol alcohols alkohole"],
  ["other", "starch amidon almidon starke soluble insoluble omega container from reference"],
  ["other", "referencia referenzmenge diet advice"],
  ["monounsaturatedFat", "monounsaturated monounsaturates monoinsatures monoinsaturadas einfach"],
  ["polyunsaturatedFat", "polyunsaturated polyunsaturates polyinsatures poliinsaturadas mehrfach"],
  ["saturatedFat", "saturated saturates sat satures saturadas saturados gesattigte fettsauren"],
  ["other", "trans"],
  ["sugars", "sugars sugar sucres azucares zucker"],
  ["fibre", "fibre fiber fibres fibra ballaststoffe"],
  ["energy", "calories energy energie energetique energetico energia brennwert"],
  ["fat", "fat lipides grasses graisses grasas grasa fett"],
  ["carbs", "carbohydrate carbohydrates carb carbs glucides hidratos carbono kohlenhydrate"],
  ["protein", "protein proteines proteinas eiweiss eiweib eiweis"],
  ["cholesterol", "cholesterol colesterol cholest"],
  ["salt", "salt sel sal salz"],
  ["sodium", "sodium sodio natrium"],
  ["calcium", "calcium calcio kalzium"],
  ["iron", "iron lron fer hierro eisen"],
  ["potassium", "potassium potasio kalium potas"],
  ["magnesium", "magnesium magnesio"],
  ["phosphorus", "phosphorus phosphore fosforo phosphor"],
  ["zinc", "zinc zink"],
  ["copper", "copper cuivre cobre kupfer"],
  ["manganese", "manganese manganeso mangan"],
  ["selenium", "selenium selenio selen"],
  ["thiamin", "thiamin thiamine tiamina vitaminb1"],
  ["riboflavin", "riboflavin riboflavine riboflavina vitaminb2"],
  ["niacin", "niacin niacine niacina"],
  ["pantothenicAcid", "pantothenic pantothenique pantothenate pantotenico pantothensaure"],
  ["folate", "folate folic folique folico folsaure"],
  ["choline", "choline colina cholin"],
  ["vitaminA", "vitamina"],
  ["vitaminB6", "vitaminb6"],
  ["vitaminB12", "vitaminb12"],
  ["vitaminC", "vitaminc"],
  ["vitaminD", "vitamind vitamind3"],
  ["vitaminE", "vitamine"],
  ["vitaminK", "vitamink"],
  ["serving", "serving portion porcion racion per pour par por pro"],
];

const WORDS = TERMS.flatMap(([, words], rank) => words.split(" ").map((word) => ({ word, rank })));

/** What some folded words are about, forgiving a wrong letter in five, or two in nine. */
export function topicOf(text: string): Topic | undefined {
  const vitamins = [...text.matchAll(/\bvit(?:amin[ea]?|\.? ) ?([acdek]|b ?\d+|d3)\b/g)]
    .filter(([whole]) => !/^vitamin[ea]$/.test(whole))
    .map(([, letter = ""]) => `vitamin${letter.replace(" ", "")}`);
  const words = text.replace(/\bmono\W+/g, "mono").replace(/\bpol([yi])\W+/g, "pol$1");
  const plain = (words.replaceAll("ß", "ss").match(/[a-z]{3,}/g) ?? []).filter(
    (word) => !word.startsWith("vitam"),
  );
  const ranks = [...vitamins, ...plain].flatMap((word) => rankOf(word) ?? []);
  return TERMS[Math.min(...ranks)]?.[0];
}

function rankOf(read: string): number | undefined {
  let best: { rank: number; slips: number } | undefined;
  for (const { word, rank } of WORDS) {
    const allowed = word.length < 5 || word.startsWith("vitamin") ? 0 : word.length < 9 ? 1 : 2;
    if (Math.abs(word.length - read.length) > allowed) continue;
    const slips = editDistance(word, read);
    if (slips <= allowed && slips < (best?.slips ?? allowed + 1)) best = { rank, slips };
  }
  return best?.rank;
}

function editDistance(from: string, to: string): number {
  let costs = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (const [done, letter] of [...from].entries()) {
    const next = [done + 1];
    for (const [at, wanted] of [...to].entries()) {
      const swapped = (costs[at] ?? 0) + (letter === wanted ? 0 : 1);
      next.push(Math.min(swapped, (costs[at + 1] ?? 0) + 1, (next[at] ?? 0) + 1));
    }
    costs = next;
  }
  return costs.at(-1) ?? 0;
}
