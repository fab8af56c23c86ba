import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readSheet } from "read-excel-file/node";
import { expect, test } from "vitest";
import { loadCatalogue } from "../../lib/foods/load-catalogue";
import { readEntries } from "./everyday/layer";
import { surveyId } from "./usda/survey";

/** USDA's "FNDDS Nutrient Values" workbook, which is not part of the project. */
const WORKBOOK =
  process.env.FNDDS_WORKBOOK ??
  fileURLToPath(new URL("../../../shared/reference/fndds/nutrients.xlsx", import.meta.url));

function twins() {
  const listed = readFileSync(new URL("survey-twins.txt", import.meta.url), "utf8")
    .split(/\r?\n/)
    .filter((line) => line !== "" && !line.startsWith("#"))
    .map((line) => line.split(" | "));
  const names = new Map(listed);
  return readEntries().flatMap(({ food: { id }, source }) => {
    const row = source.usdaIds?.[0];
    if (row?.startsWith("fndds:")) return [{ id, twin: row, from: "FNDDS" }];
    if (!names.has(id)) return [];
    return [{ id, twin: surveyId(names.get(id)), from: row ? "SR28" : "a recipe" }];
  });
}

test.skipIf(!existsSync(WORKBOOK))(
  "nine in ten everyday foods are within 15% of the energy in USDA's survey tables",
  async () => {
    const catalogue = await loadCatalogue({ usda: false });
    const rows = await readSheet(WORKBOOK);
    const reference = new Map(rows.map((row) => [surveyId(String(row[1])), Number(row[4])]));
    const pairs = twins().map(({ id, twin, from }) => {
      const [ours, theirs] = [catalogue.get(id).per100g.kcal, reference.get(twin)];
      return { id, from, ours, theirs, close: Math.abs(ours - theirs) <= 0.15 * theirs };
    });
    expect(pairs.filter(({ theirs }) => theirs === undefined)).toEqual([]);

    for (const source of ["FNDDS", "SR28", "a recipe"]) {
      const some = pairs.filter(({ from }) => from === source);
      const far = some.filter(({ close }) => !close).map((p) => `${p.id} ${p.ours}/${p.theirs}`);
      console.log(`From ${source}: ${some.length - far.length} of ${some.length}.`, far.join(", "));
    }
    // Agreement of FNDDS with itself proves little, so the others must pass without it.
    const independent = pairs.filter(({ from }) => from !== "FNDDS");
    expect(independent.length).toBeGreaterThan(400);
    for (const some of [pairs, independent]) {
      expect(some.filter(({ close }) => close).length / some.length).toBeGreaterThanOrEqual(0.9);
    }
  },
);
