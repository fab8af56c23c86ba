import { expect, test } from "./fixtures";
import {
  alertOf,
  button,
  dayTotalsOf,
  describeBody,
  logBanana,
  slotOf,
} from "./fixtures/diary-steps";

test.use({ serviceWorkers: "block", timezoneId: "UTC" });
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
  await button(page, "Edit").click();
  await page.getByRole("radio", { name: /^Lose weight/ }).check();
  await button(page, "Save").click();
  await expect(slotOf(page, "Daily goal")).toContainText("2,259");
  await logBanana(page);
  await expect(dayTotalsOf(page)).toContainText("2,170 kcal left");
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
  await expect(page.getByRole("status")).toContainText(/2,544\skcal.*still growing/);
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
  await page.goto("/en/me");
  await button(page, "简体中文").click();
  await expect(page.getByRole("heading", { name: "我的" })).toBeVisible();
  await page.goto("/");
  await expect(slotOf(page, "午餐")).toContainText("香蕉");
});

test("a chosen theme outranks the system's, and lasts", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("/en/me");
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
