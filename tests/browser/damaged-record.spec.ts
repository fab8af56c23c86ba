import { expect, test } from "./fixtures";
import { expectAccessible } from "./fixtures/accessibility";
import { button, slotOf } from "./fixtures/diary-steps";
import { keepSlimmingDiary, TODAY } from "./fixtures/slimming-diary";

test.use({ serviceWorkers: "block", timezoneId: "UTC", reducedMotion: "reduce" });

test("a damaged meal is left out with a notice, which stays dismissed", async ({ page }) => {
  await page.clock.install({ time: `${TODAY}T12:00:00Z` });
  await keepSlimmingDiary(page);
  await page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await result(indexedDB.open("food-magic"));
    const writing = database.transaction("records", "readwrite");
    const records = writing.objectStore("records");
    const row = await result(records.get("lunch"));
    records.put({ ...row, sealed: row.sealed.slice(0, -1) });
    await new Promise((resolve) => writing.addEventListener("complete", resolve));
  });

  await page.goto("/en");
  const notice = page.getByRole("alert").filter({ hasText: "One entry on this device is damaged" });
  await expect(notice).toBeVisible();
  await expect(slotOf(page, "Lunch")).not.toContainText("Banana");
  await expectAccessible(page);
  await button(notice, "Dismiss").click();
  await page.reload();
  await expect(slotOf(page, "Lunch")).toBeVisible();
  await expect(notice).toBeHidden();
});
