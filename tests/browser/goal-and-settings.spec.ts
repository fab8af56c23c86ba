import { expect, foodPhoto, test } from "./fixtures";
import { expectAccessible } from "./fixtures/accessibility";
import {
  alertOf,
  button,
  dayTotalsOf,
  describeBody,
  logBanana,
  slotOf,
} from "./fixtures/diary-steps";
import { keepSlimmingDiary } from "./fixtures/slimming-diary";

test.use({ serviceWorkers: "block", timezoneId: "UTC", reducedMotion: "reduce" });
test.beforeEach(async ({ page, relay }) => {
  relay.block(/\.(onnx|wasm)$/);
  await page.clock.install({ time: "2026-05-02T12:00:00Z" });
});

test("onboarding sets a goal, and changing it later leaves yesterday's alone", async ({ page }) => {
  await page.goto("/en");
  await page.getByRole("link", { name: "Set my goal" }).click();
  await describeBody(page, "1996-01-01");
  await button(page, "Continue").click();
  await page.getByRole("radio", { name: /^Active/ }).check();
  await button(page, "Continue").click();
  await button(page, "Start with this goal").click();
  await expect(dayTotalsOf(page)).toContainText("2,759 kcal left");

  await page.clock.setSystemTime("2026-05-03T12:00:00Z");
  await page.getByRole("link", { name: "Me", exact: true }).click();
  await page.getByRole("link", { name: /^Goals/ }).click();
  await button(page, "Edit").click();
  await page.getByRole("radio", { name: /^Lose weight/ }).check();
  await button(page, "Save").click();
  await expect(slotOf(page, "Daily goal")).toContainText("2,209");
  await logBanana(page);
  await expect(dayTotalsOf(page)).toContainText("2,120 kcal left");
  await button(page, "Saturday, May 2, 2026").click();
  await expect(dayTotalsOf(page)).toContainText("of 2,759 kcal");
});

test("a height of 17 cm is refused with the form kept, and a minor gets no deficit", async ({
  page,
}) => {
  await page.goto("/en/welcome");
  await describeBody(page, "2010-01-01");
  await page.getByLabel("Height").fill("17");
  await button(page, "Continue").click();
  await expect(alertOf(page, "from 100 to 250")).toBeVisible();
  await expect(page.getByLabel("Weight")).toHaveValue("80,0");
  await page.getByLabel("Height").fill("180");
  await button(page, "Continue").click();
  await button(page, "Continue").click();
  await page.getByRole("radio", { name: /^Lose weight/ }).check();
  await expect(page.getByRole("status")).toContainText(/3,373\skcal.*still growing/);
});

test("a goal set by hand has a floor, and 1,500 saved untouched in French stays 1500", async ({
  page,
}) => {
  await page.goto("/en/me/goals");
  await expect(slotOf(page, "Energy you use")).toContainText("Not enough data yet");
  await button(page, "Enter my own").click();
  await page.getByLabel("Water a day").fill("50000");
  await page.getByLabel("Energy a day").fill("-500");
  await button(page, "Save").click();
  await expect(alertOf(page, "from 500 to 10,000")).toBeVisible();
  await expect(alertOf(page, "from 500 to 6,000")).toBeVisible();
  await page.getByLabel("Energy a day").fill("900");
  await expect(alertOf(page, /1,200\skcal or more/)).toBeVisible();
  await page.getByLabel("Water a day").fill("");
  await page.getByLabel("Energy a day").fill("1,500");
  await expectAccessible(page);
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toBeHidden();

  await page.goto("/fr/me/goals");
  await button(page, "Modifier").click();
  await button(page, "Enregistrer").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(slotOf(page, "Objectif quotidien")).toContainText(/1\s500\skcal/);
});

test("a month's diary measures expenditure, and the goal follows only when told to", async ({
  page,
}) => {
  await keepSlimmingDiary(page);
  await page.goto("/en/me");
  await page.getByRole("link", { name: "Goals An update is suggested" }).click();
  await expect(slotOf(page, "Energy you use")).toContainText(
    /2,550\skcal.*Likely 2,3\d0–2,[78]\d0/,
  );
  await expect(slotOf(page, "Daily goal")).toContainText("2,178 kcal");
  await expectAccessible(page);
  await button(page, "Update my goal").click();
  await expect(slotOf(page, "Daily goal")).toContainText("2,000 kcal");
  await button(page, /^Go back/).click();
  await expect(slotOf(page, "Daily goal")).toContainText("2,178 kcal");
});

test("Me lists today's ingredients, and follows the profile and the scale", async ({
  page,
  pickPhoto,
}) => {
  await keepSlimmingDiary(page);
  await page.goto("/en/me");
  await button(page, /^Banana 50\sg/).click();
  await expect(slotOf(page, "Eaten today")).toContainText(/Potassium179\smg/);
  await button(page, /^Lasagne/).click();
  await expect(page.getByRole("list", { name: "Ingredients" })).toContainText(/cheese|mozzarella/i);
  await expectAccessible(page);

  await button(page, "Edit profile").click();
  await pickPhoto(button(page, "Choose a picture"), foodPhoto("banana"));
  await expect(button(page, "Remove")).toBeVisible();
  await page.getByLabel("Name").fill("<b>Zoë</b>");
  await button(page, "Save").click();
  await expect(slotOf(page, "Profile")).toContainText(/<b>Zoë<\/b>.*BMI24\.0/);
  await expect(slotOf(page, "Profile").locator("img").first()).toBeVisible();

  await page.getByRole("link", { name: "Weight", exact: true }).click();
  await button(page, "Log weight").click();
  await page.getByRole("textbox", { name: "Weight (kg)" }).fill("70,5");
  await page.getByLabel("Date").fill("2026-05-09");
  await button(page, "Save").click();
  await expect(alertOf(page, "today or an earlier day")).toBeVisible();
  await page.getByLabel("Date").fill("2026-05-02");
  await button(page, "Save").click();
  await button(page, "Delete the weight of May 2, 2026").click();
  await button(page, "Undo").click();
  await expect(button(page, /^May 2, 2026 70\.5\skg/)).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("link", { name: "Back to Me" }).click();
  await expect(slotOf(page, "Profile")).toContainText("BMI21.7");
});

test("once skipped, the onboarding is not offered again", async ({ page }) => {
  await page.goto("/en");
  await button(page, "Skip").click();
  await page.reload();
  await expect(dayTotalsOf(page)).toContainText("0 kcal eaten");
  await expect(page.getByRole("link", { name: "Set my goal" })).toBeHidden();
});

test("a logged meal reads in whichever language is chosen, and the choice lasts", async ({
  page,
}) => {
  await logBanana(page);
  await page.goto("/en/me/settings");
  await button(page, "简体中文").click();
  await expect(page.getByRole("heading", { name: "设置" })).toBeVisible();
  await page.goto("/");
  await expect(slotOf(page, "午餐")).toContainText("香蕉");
});

test("a chosen theme outranks the system's, and lasts", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/en/me/settings");
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await page.getByRole("radio", { name: "Light" }).check();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(250, 247, 242)");
});

test.describe("in a Mexican browser", () => {
  test.use({ locale: "es-MX" });

  test("the first screen is in Spanish, and so is an unknown address", async ({ page }) => {
    await page.goto("/");
    await expect(page.getByRole("heading", { name: "Hoy" })).toBeVisible();
    expect((await page.goto("/nowhere")).status()).toBe(404);
    await expect(page.getByRole("link", { name: "Volver al diario" })).toBeVisible();
  });
});
