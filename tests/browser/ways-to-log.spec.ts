import { expect, foodPhoto, test } from "./fixtures";
import { expectAccessible } from "./fixtures/accessibility";
import {
  alertOf,
  button,
  dayTotalsOf,
  foodsOf,
  logBanana,
  pickFood,
  save,
  slotOf,
  startBySearch,
  totalOf,
  weightOf,
} from "./fixtures/diary-steps";

test.use({
  serviceWorkers: "block",
  reducedMotion: "reduce",
  viewport: { width: 360, height: 780 },
});
// None of these ways needs the model, and loading it is most of the camera screen's time.
test.beforeEach(({ relay }) => relay.block(/\.(onnx|wasm)$/));

const list = (page, name) => page.getByRole("list", { name, exact: true });

async function openWay(page, way, slot = "lunch") {
  await page.goto(`/en/meal?slot=${slot}`);
  await button(page, way).click();
}

test("several foods go in at once, and come back first with the last amount", async ({ page }) => {
  await logBanana(page);
  await startBySearch(page);
  await expect(list(page, "Recent")).toContainText(/Banana 100\sg · 89\skcal/);
  await page.getByRole("checkbox", { name: "Select Banana" }).check();
  await page.getByRole("searchbox").fill("greek yogurt");
  await expect(list(page, "Packaged products")).toBeVisible();
  await list(page, "Results").getByRole("checkbox").first().check();
  await expectAccessible(page);
  await button(page, /^Add 2 foods/).click();
  await expect(foodsOf(page)).toHaveText([/Banana 100\sg/, /Greek yogurt/]);
  await save(page);

  await startBySearch(page);
  await expect(list(page, "Your usual lunch")).toContainText("Banana");
});

test("a sentence becomes editable rows, and what was not understood stays", async ({ page }) => {
  // Stands in for the browser's dictation, which needs a microphone and its maker's servers.
  await page.addInitScript(() => {
    window.SpeechRecognition = class {
      start() {
        this.onresult({ results: [[{ transcript: "a zorb for breakfast" }]] });
        this.onend();
      }
      abort() {}
    };
  });
  await openWay(page, "Describe");
  await page.getByRole("textbox", { name: "What you had" }).fill("x".repeat(1001));
  await expect(alertOf(page, "the limit is 1,000")).toBeVisible();
  await page.getByRole("textbox").fill("2 eggs, a slice of toast and 200 ml milk");
  await expect(list(page, "Foods understood").getByRole("listitem")).toHaveText([
    /Boiled egg 2 pieces · 155\skcal/,
    /Toast 1 slice/,
    /Milk 103\skcal/,
  ]);
  await page.getByLabel("Weight of Toast").fill("70,5");

  await expect(button(page, "Dictate")).toHaveAccessibleDescription(/may send the audio/);
  await button(page, "Dictate").click();
  await expect(list(page, "Not understood")).toContainText("a zorb");
  await expectAccessible(page);
  await button(page, "Find it").click();
  await pickFood(page, "Pear");
  await button(page, /^Add 4 foods/).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Breakfast");
  await expect(foodsOf(page)).toHaveText([/egg 100\sg/, /Toast 70.5\sg/, /Milk 206\sg/, /Pear/]);
});

test("a quick add shows no weight, and carbs alone leave the calories partial", async ({
  page,
}) => {
  await openWay(page, "Quick add");
  await button(page, "Log").click();
  await expect(alertOf(page, "at least one figure")).toBeVisible();
  await page.getByLabel("Calories").fill("-500");
  await expect(alertOf(page, "from 0 to 10,000")).toBeVisible();
  await page.getByLabel("Calories").fill("448");
  await expectAccessible(page);
  await button(page, "Log").dblclick();
  const rows = slotOf(page, "Lunch").getByRole("listitem");
  await expect(rows).toHaveText([/Quick add.*448\skcal/]);
  await expect(rows).not.toContainText(/100\sg/);

  await rows.getByRole("link").click();
  await expect(weightOf(page)).toBeHidden();
  await page.getByLabel("Calories").fill("450");
  await button(page, "Add a food").click();
  await page.getByRole("dialog").getByRole("button", { name: "Quick add" }).click();
  await page.getByRole("dialog").getByLabel("Carbs").fill("30,5");
  await button(page, "Add").click();
  await expect(totalOf(page)).toContainText(/≥\s450\skcal/);
  await save(page);
  await expect(dayTotalsOf(page)).toContainText("≥");
});

test("a saved meal logs in one tap, and editing it leaves the diary alone", async ({
  page,
  pickPhoto,
}) => {
  await logBanana(page);
  await slotOf(page, "Lunch").getByRole("listitem").getByRole("link").click();
  await button(page, "Keep for next time").click();
  const sheet = page.getByRole("dialog");
  await sheet.getByLabel("Name").fill("Desk snack");
  await pickPhoto(sheet.getByRole("button", { name: /picture/ }), foodPhoto("banana"));
  await expect(sheet.locator("img")).toBeVisible();
  await expectAccessible(page);
  await sheet.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("is in your saved meals")).toBeVisible();
  await expect(page).toHaveURL(/meal\?id=/);

  await openWay(page, "Saved", "dinner");
  await button(page, /^Desk snack/).click();
  await expect(slotOf(page, "Dinner")).toContainText(/Desk snack.*89\skcal/);
  await expect(slotOf(page, "Dinner").locator("img")).toBeVisible();

  await page.goto("/en/library");
  const saved = page.getByRole("listitem", { name: "Desk snack" });
  await button(page, /^Edit Desk snack/).click();
  await page.getByLabel("Weight of Banana").fill("200");
  await button(page, "Save").click();
  await expect(saved).toContainText(/178\skcal/);
  await button(page, /^Edit Desk snack/).click();
  await button(page, "Delete").click();
  await expect(saved).toBeHidden();
  await button(page, "Undo").click();
  await expect(saved.locator("img")).toBeVisible();
  await expectAccessible(page);

  await button(page, "New meal").click();
  await button(page, "Add a food").click();
  await pickFood(page, "Apple");
  await button(page, "Save").click();
  await expect(button(page, "Log Apple")).toBeVisible();

  await page.goto("/en");
  await expect(slotOf(page, "Dinner")).toContainText(/Desk snack.*89\skcal/);
});

test("a meal and a day are copied to the day chosen, never to the future", async ({ page }) => {
  await page.clock.setFixedTime(new Date(2026, 4, 2, 13));
  await logBanana(page);
  await slotOf(page, "Lunch").getByRole("listitem").getByRole("link").click();
  await button(page, "Copy to…").click();
  await page.getByLabel("To", { exact: true }).fill("2026-05-09");
  await button(page, "Copy 1 meal").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toBeVisible();
  await page.getByLabel("To", { exact: true }).fill("2026-05-01");
  await page.getByRole("dialog").getByRole("radio", { name: "Dinner" }).check();
  await button(page, "Copy 1 meal").click();
  await expect(page.getByText("1 meal copied: Yesterday")).toBeVisible();

  await page.goto("/en");
  await button(page, "Copy from another day").click();
  await expect(page.getByRole("checkbox", { name: /Banana Dinner/ })).toBeChecked();
  await expectAccessible(page);
  await button(page, "Copy 1 meal").click();
  await expect(dayTotalsOf(page)).toContainText("178");
  await button(page, "Undo").click();
  await expect(slotOf(page, "Dinner")).not.toContainText("Banana");
  await expect(slotOf(page, "Lunch")).toContainText("Banana");
});
