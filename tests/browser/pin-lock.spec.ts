import { expect, test } from "./fixtures";
import { expectAccessible } from "./fixtures/accessibility";
import { alertOf, button, dayTotalsOf } from "./fixtures/diary-steps";
import { keepSlimmingDiary, TODAY } from "./fixtures/slimming-diary";

test.use({ serviceWorkers: "block", timezoneId: "UTC", reducedMotion: "reduce" });

const pinOf = (page) => page.getByLabel("PIN", { exact: true });

async function enter(page, pin) {
  await pinOf(page).fill(pin);
  await pinOf(page).press("Enter");
}

async function goAway(page, time) {
  const show = (hidden) => {
    Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  };
  await page.evaluate(show, true);
  await page.clock.fastForward(time);
  await page.evaluate(show, false);
}

test.beforeEach(async ({ page, relay }) => {
  relay.block(/\.(onnx|wasm)$/);
  await page.clock.install({ time: `${TODAY}T12:00:00Z` });
  await keepSlimmingDiary(page);
  await page.goto("/en/me/settings");
  await button(page, "Set a PIN").click();
  await page.getByLabel("New PIN").fill("2468");
  await page.getByLabel("The same again").fill("2469");
  await button(page, "Save").click();
  await expect(alertOf(page, "differ")).toBeVisible();
  await page.getByLabel("The same again").fill("2468");
  await button(page, "Save").click();
  await expect(button(page, "Lock now")).toBeVisible();
});

test("a PIN locks at launch and after time away, with nothing drawn behind it", async ({
  page,
}) => {
  await expectAccessible(page);
  await page.addInitScript(() => {
    // Sees whatever enters the page, however briefly.
    new MutationObserver(() => {
      window.sawDiary ||= [...document.querySelectorAll("main")].some((main) =>
        main.textContent.includes("Banana"),
      );
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto("/en");
  await enter(page, "0000");
  await expect(alertOf(page, "not the PIN")).toBeVisible();
  await expectAccessible(page);
  expect(await page.evaluate(() => window.sawDiary)).toBe(false);
  await enter(page, "2468");
  await expect(page.getByText("Banana")).toBeVisible();
  expect(await page.evaluate(() => window.sawDiary)).toBe(true);

  await goAway(page, "00:10");
  await expect(dayTotalsOf(page)).toBeVisible();
  await goAway(page, "01:00");
  await expect(page.getByText("Banana")).toHaveCount(0);
  await enter(page, "2468");

  await page.getByRole("link", { name: "Me", exact: true }).click();
  await page.getByRole("link", { name: "Settings" }).click();
  await button(page, "Remove PIN").click();
  await enter(page, "2468");
  await expect(button(page, "Set a PIN")).toBeVisible();
});

test("wrong tries bring a wait that outlasts a reload, and starting again erases the diary", async ({
  page,
}) => {
  await button(page, "Lock now").click();
  await page.clock.setFixedTime(`${TODAY}T13:00:00Z`);
  for (let tries = 0; tries < 5; tries++) {
    await enter(page, "0000");
    await expect(pinOf(page)).toBeEmpty();
  }
  await page.reload();
  await expect(alertOf(page, "Too many wrong tries")).toBeVisible();
  await expect(button(page, "Unlock")).toBeDisabled();

  await button(page, "Forgot your PIN?").click();
  await expect(page.getByRole("dialog")).toContainText("erases every meal");
  await button(page, "Erase everything").click();
  await expect(alertOf(page, "Nothing is erased")).toBeVisible();
  await page.getByLabel("Type ERASE to confirm").fill("erase");
  await button(page, "Erase everything").click();
  await expect(dayTotalsOf(page)).toContainText("0 kcal eaten");
  await expect(page.getByRole("link", { name: "Set my goal" })).toBeVisible();
});
