import { expect, test } from "./fixtures";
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

test.use({ serviceWorkers: "block", timezoneId: "Europe/Paris" });
test.beforeEach(async ({ page, relay }) => {
  relay.block(/\.(onnx|wasm)$/);
  await page.clock.install({ time: "2026-05-02T00:30:00+02:00" });
});

const openBanana = (page) => page.getByRole("link", { name: /Banana/ }).click();

test("slider, field and portions all set the one amount", async ({ page }) => {
  await startBySearch(page);
  await pickFood(page, "Banana");
  await page.getByRole("slider").fill("200");
  await expect(weightOf(page)).toHaveValue("200");
  await expect(totalOf(page)).toContainText(/178\skcal/);

  await page.getByRole("button", { name: /^1 medium/ }).click();
  await button(page, "More").click();
  await button(page, "More").click();
  await expect(weightOf(page)).toHaveValue("236");
  await expect(page.getByRole("slider")).toHaveValue("236");

  await weightOf(page).fill("0,5");
  await save(page);
  await expect(slotOf(page, "Lunch")).toContainText(/0\.5\sg/);
});

test("implausible values are refused beside their fields, and the rest is kept", async ({
  page,
}) => {
  await startBySearch(page);
  await pickFood(page, "Banana");
  await weightOf(page).fill("-500");
  await page.getByLabel("Day", { exact: true }).fill("2026-05-09");
  await button(page, "Save").click();
  await expect(weightOf(page)).toHaveAccessibleDescription("Enter a number from 0.1 to 5,000.");
  await expect(weightOf(page)).toBeFocused();
  await expect(alertOf(page, "still to come")).toBeVisible();
  await expect(foodsOf(page)).toHaveCount(1);
});

test("a meal logged just after midnight moves to another day and slot", async ({ page }) => {
  await logBanana(page);
  await expect(page.getByText("Saturday, May 2, 2026")).toBeVisible();
  await openBanana(page);
  await page.getByRole("radio", { name: "Dinner" }).check();
  await page.getByLabel("Day", { exact: true }).fill("2026-05-01");
  await page.getByLabel("Time").fill("20:15");
  await save(page);
  await expect(page.getByRole("heading", { name: "Yesterday" })).toBeVisible();
  await expect(slotOf(page, "Dinner")).toContainText(/Banana.*8:15\sPM.*89\skcal/);
  await button(page, "Saturday, May 2, 2026").click();
  await expect(dayTotalsOf(page)).toContainText(/^0 kcal eaten/);
});

test("a deleted meal comes back by undo, and later from Me", async ({ page }) => {
  await logBanana(page);
  await openBanana(page);
  await button(page, "Delete meal").click();
  await expect(slotOf(page, "Lunch")).toContainText("Nothing logged");
  await button(page, "Undo").click();
  await openBanana(page);
  await button(page, "Delete meal").click();
  await page.getByRole("link", { name: "Me", exact: true }).click();
  await button(page, "Restore Banana").click();
  await expect(slotOf(page, "Eaten today")).toContainText("Banana");
  await expect(slotOf(page, "Recently deleted")).toBeHidden();
  await page.getByRole("link", { name: "Today" }).click();
  await expect(dayTotalsOf(page)).toContainText("89 kcal eaten");
});

test("unsaved changes wait outside the diary, through a reload, until discarded", async ({
  page,
}) => {
  await logBanana(page);
  await openBanana(page);
  await weightOf(page).fill("300");
  await button(page, "Back to the diary").click();
  await expect(dayTotalsOf(page)).toContainText("89 kcal eaten");
  await page.reload();
  await page.getByRole("link", { name: /unsaved meal/ }).click();
  await expect(weightOf(page)).toHaveValue("300");
  await button(page, "Discard changes").click();
  await openBanana(page);
  await expect(weightOf(page)).toHaveValue("100");
});

test("a dish opens into ingredients, each of which can be removed and put back", async ({
  page,
}) => {
  await startBySearch(page);
  await pickFood(page, "Caesar salad");
  const summary = page.getByText(/ingredients in a typical recipe/);
  const count = Number.parseInt(await summary.innerText(), 10);
  await summary.click();
  await button(page, "Edit ingredients one by one").click();
  await expect(foodsOf(page)).toHaveCount(count);
  await foodsOf(page).first().getByRole("button").click();
  await button(page, "Remove").click();
  await expect(foodsOf(page)).toHaveCount(count - 1);
  await button(page, "Undo").click();
  await expect(foodsOf(page)).toHaveCount(count);
});

test("a search with no result creates the food, which is found from then on", async ({ page }) => {
  const name = "<Qwzx> {zzyq}";
  await startBySearch(page);
  await page.getByRole("searchbox").fill(name);
  await expect(page.getByText(`Nothing matches “${name}”`)).toBeVisible();
  await button(page, `Create “${name}”`).click();
  await page.getByRole("textbox", { name: "Serving size (g)" }).fill("28");
  const energy = page.getByRole("textbox", { name: "Energy (kcal)" });
  await energy.fill("462");
  await button(page, "Save and add").click();
  await expect(alertOf(page, "More than pure fat")).toBeVisible();
  await energy.fill("129");
  await button(page, "Save and add").click();
  await expect(totalOf(page)).toContainText(/129\skcal/);
  await button(page, "Add a food").click();
  await pickFood(page, "qwzx");
  await save(page);
  await expect(dayTotalsOf(page)).toContainText(/258 kcal eaten.*Protein Unknown/);
});

test("a save to a full device says so, and works once there is room", async ({ page }) => {
  await startBySearch(page);
  await pickFood(page, "Banana");
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.makeRoom = () => Object.assign(IDBObjectStore.prototype, { put });
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("No space", "QuotaExceededError");
    };
  });
  await button(page, "Save").click();
  await expect(alertOf(page, "out of space")).toBeVisible();
  await expect(button(page, "Save")).toBeEnabled();
  await page.evaluate(() => window.makeRoom());
  await save(page);
  await expect(slotOf(page, "Lunch")).toContainText("Banana");
});

test("a second tab shows a meal as soon as it is saved", async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto("/en");
  await expect(slotOf(other, "Lunch")).toContainText("Nothing logged");
  await logBanana(page);
  await expect(slotOf(other, "Lunch")).toContainText("Banana");
});
