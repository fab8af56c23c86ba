import path from "node:path";
import type { Page } from "@playwright/test";
import { buildSync } from "esbuild";
import { readCataloguePart } from "../../lib/foods/load-catalogue";
import { ROOT } from "../../server/project";
import type { DiarySize, Seed } from "./lived-diary";

let script: string | undefined;

/** An empty page of the app's origin, so that no screen reads the diary while it is written. */
async function openSeeder(page: Page) {
  script ??= buildSync({
    entryPoints: [path.join(ROOT, "tests/seeding/in-page.ts")],
    bundle: true,
    write: false,
  }).outputFiles[0].text;
  await page.route("**/seeding", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("/seeding");
  await page.unroute("**/seeding");
  await page.addScriptTag({ content: script });
}

export async function seedRecords(page: Page, seeds: Seed[]): Promise<void> {
  await openSeeder(page);
  await page.evaluate((given) => globalThis.seeder.putRecords(given), seeds);
}

/** Returns the number of records written. */
export async function seedLivedDiary(page: Page, today: string, size: DiarySize): Promise<number> {
  await openSeeder(page);
  const foods = JSON.stringify(await readCataloguePart("everyday"));
  return page.evaluate(
    ({ foods, today, size }) => {
      const { putRecords, livedDiary } = globalThis.seeder;
      return putRecords(livedDiary(JSON.parse(foods), today, size));
    },
    { foods, today, size },
  );
}
