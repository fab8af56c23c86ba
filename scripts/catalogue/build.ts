import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import * as z from "zod/mini";
import {
  CATALOGUE_FILES,
  type CataloguePart,
  formatCatalogueFile,
} from "../../lib/foods/catalogue-file";
import type { Food } from "../../lib/foods/food";
import { foodSchema } from "../../lib/foods/food-schema";
import { readCataloguePart } from "../../lib/foods/load-catalogue";
import type { Entry } from "./everyday/entry";
import { everydayFoods, readEntries } from "./everyday/layer";
import { writePackagedProducts } from "./packaged/write";
import { foodDataCentralTable, standardReferenceTables } from "./packages";
import { standardReferenceFoods } from "./usda/standard-reference";
import { surveyFoods } from "./usda/survey";

const PUBLIC = new URL("../../public/", import.meta.url);

async function build(): Promise<void> {
  const { values } = parseArgs({ options: { picks: { type: "boolean" } } });
  const entries = readEntries();
  const kinds = readFileSync(new URL("usda/survey-kinds.txt", import.meta.url), "utf8");
  const table = foodDataCentralTable();
  const usda = [
    ...standardReferenceFoods(await standardReferenceTables()),
    ...surveyFoods(table, kinds),
  ];
  const everyday = everydayFoods(entries, usda);
  validate([...everyday, ...usda]);
  await refuseToLoseIds([...everyday, ...usda]);
  if (values.picks) printPicks(entries, usda);
  write("everyday", everyday);
  write("usda", usda);
  writePackagedProducts(table);
}

function validate(foods: readonly Food[]): void {
  const ids = new Set<string>();
  for (const food of foods) {
    const { error } = foodSchema.safeParse(food);
    if (error) throw new Error(`${food.id}: ${z.prettifyError(error)}`);
    if (ids.has(food.id)) throw new Error(`Two foods have the id "${food.id}".`);
    ids.add(food.id);
  }
}

/** Diaries and the model's labels hold ids, so one that was ever shipped has to stay. */
async function refuseToLoseIds(foods: readonly Food[]): Promise<void> {
  const ids = new Set(foods.map((food) => food.id));
  for (const part of ["everyday", "usda"] as const) {
    if (!existsSync(new URL(CATALOGUE_FILES[part], PUBLIC))) continue;
    const lost = (await readCataloguePart(part)).filter((food) => !ids.has(food.id));
    if (lost.length > 0) {
      throw new Error(`Ids are for ever, but these are gone: ${lost.map((f) => f.id).join(", ")}`);
    }
  }
}

/** A mistyped USDA number is still some food's number; only reading the names side by side tells. */
function printPicks(entries: readonly Entry[], usda: readonly Food[]): void {
  const rows = new Map(usda.map((food) => [food.id, food]));
  for (const { food, source } of entries) {
    for (const id of "usdaIds" in source ? source.usdaIds : []) {
      const row = rows.get(id);
      console.log(`${food.id}\t${row?.per100g.kcal}\t${row?.names.en}`);
    }
  }
}

function write(part: CataloguePart, foods: readonly Food[]): void {
  const file = new URL(CATALOGUE_FILES[part], PUBLIC);
  const text = formatCatalogueFile(foods);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, text);
  const kilobytes = Math.round(Buffer.byteLength(text) / 1000);
  console.log(`public/${CATALOGUE_FILES[part]}: ${foods.length} foods, ${kilobytes} kB`);
}

try {
  await build();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
