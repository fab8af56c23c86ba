import { expect, test } from "./fixtures";
import { button, logBanana, slotOf } from "./fixtures/diary-steps";

test.use({ serviceWorkers: "block" });
test.beforeEach(({ relay }) => relay.block(/\.(onnx|wasm)$/));

test("a meal and a weight logged at 00:30 on 2 May in Paris are on 2 May in Vancouver", async ({
  page,
  context,
}) => {
  // Playwright's own time zone is fixed for the life of a browser profile.
  const chromium = await context.newCDPSession(page);
  const flyTo = (timezoneId) => chromium.send("Emulation.setTimezoneOverride", { timezoneId });
  await flyTo("Europe/Paris");
  await page.clock.install({ time: "2026-05-02T00:30:00+02:00" });
  await logBanana(page);
  await page.goto("/en/me/weight");
  await button(page, "Log weight").click();
  await page.getByRole("textbox", { name: "Weight (kg)" }).fill("70.5");
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toBeHidden();

  await flyTo("America/Vancouver");
  await page.clock.setSystemTime("2026-05-02T20:00:00-07:00");
  await page.reload();
  await expect(button(page, /^May 2, 2026 70\.5\skg/)).toBeVisible();
  await page.goto("/en");
  await expect(page.getByText("Saturday, May 2, 2026")).toBeVisible();
  await expect(slotOf(page, "Lunch")).toContainText("Banana");
});

test("with nothing logged, every page of figures has an empty state and no NaN", async ({
  page,
}) => {
  for (const [path, emptyState] of [
    ["", "Nothing logged"],
    ["/report", "Nothing logged"],
    ["/progress?view=trends", "No figures for this period"],
    ["/progress", "Nothing logged"],
    ["/me", "Nothing logged today"],
    ["/me/goals", "Not enough data yet"],
    ["/me/weight", "No weight logged yet"],
  ]) {
    await page.goto(`/en${path}`);
    await expect(page.getByRole("main")).toContainText(emptyState);
    expect(await page.getByRole("main").innerHTML()).not.toMatch(/NaN|Infinity|∞/);
  }
});
