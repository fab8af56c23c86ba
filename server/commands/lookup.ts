import { Command, Option } from "commander";
import { FOOD_LOCALES } from "../../lib/foods/food";
import { LONGEST_SENTENCE } from "../../lib/foods/sentence/sentence";
import { lookupJson, lookupTable } from "../lookup/lookup-report";

export const lookupCommand = new Command("lookup")
  .description("list the foods, grams and calories in a sentence")
  .argument("<text...>", `what was eaten, in at most ${LONGEST_SENTENCE} characters`)
  .addOption(
    new Option("--locale <code>", "the language to prefer").choices(FOOD_LOCALES).default("en"),
  )
  .option("--json", "print one line of JSON")
  .action(lookup);

async function lookup(words: string[], options: { locale: string; json?: boolean }) {
  const text = words.join(" ");
  if (!text.trim()) lookupCommand.error("error: the text is empty");
  if (text.length > LONGEST_SENTENCE) {
    lookupCommand.error(
      `error: the text has ${text.length} characters; the limit is ${LONGEST_SENTENCE}`,
    );
  }
  const { loadCatalogue } = await import("../../lib/foods/load-catalogue");
  const sentence = (await loadCatalogue()).readSentence(text, options);
  console.log(options.json ? JSON.stringify(lookupJson(sentence)) : lookupTable(sentence));
}
