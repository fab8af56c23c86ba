import { expect, test } from "./fixtures";

// The catalogue's worker is what is under test, so nothing may answer from a cache in its place.
test.use({ serviceWorkers: "block" });

async function openSearch(page) {
  await page.goto("/en/meal");
  await page.getByRole("button", { name: "Search foods" }).click();
  const find = (name) => page.getByRole("dialog").getByText(name, { exact: true });
  return { type: (words) => page.getByRole("searchbox").fill(words), find };
}

test("search finds everyday foods despite typos and language, and USDA's too", async ({ page }) => {
  const { type, find } = await openSearch(page);
  for (const [words, name] of [
    ["brocolli", "Broccoli"],
    ["番茄炒蛋", "Stir-fried tomato and egg"],
    ["big mac", "Big Mac (McDonalds)"],
  ]) {
    await type(words);
    await expect(find(name)).toBeVisible();
  }
});

test("everyday foods are found when USDA's file will not load", async ({ page, relay }) => {
  relay.block(/usda\.json/);
  const { type, find } = await openSearch(page);
  await type("banana");
  await expect(find("Banana")).toBeVisible();
  await expect(find("Bananas, raw")).toBeHidden();
});
