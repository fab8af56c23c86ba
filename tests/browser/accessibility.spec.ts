import { expect, foodPhoto, test } from "./fixtures";
import { expectAccessible } from "./fixtures/accessibility";
import { button, describeBody, foodsOf, save, slotOf, weightOf } from "./fixtures/diary-steps";

test.use({ serviceWorkers: "block", reducedMotion: "reduce" });

for (const [colorScheme, width] of [
  ["light", 320],
  ["dark", 1440],
] as const) {
  test(`every screen passes axe and fits, ${colorScheme} at ${width} px`, async ({
    page,
    camera,
  }) => {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme });
    await camera.show(foodPhoto("banana"));
    await page.goto("/en");
    const setGoal = page.getByRole("link", { name: "Set my goal" });
    await expect(setGoal).toBeVisible();
    await expectAccessible(page);

    await setGoal.click();
    await describeBody(page, "1990-01-01");
    for (const next of ["Continue", "Continue", "Start with this goal"]) {
      await expectAccessible(page);
      await button(page, next).click();
    }

    await page.getByRole("link", { name: "Add a meal" }).click();
    await expect(button(page, "Take photo")).toBeEnabled();
    await expectAccessible(page);
    await button(page, "Take photo").click();
    await expect(foodsOf(page).first()).toBeVisible();
    await expectAccessible(page);

    await button(page, "Add a food").click();
    await page.getByRole("searchbox").fill("rice");
    await expect(page.getByRole("list", { name: "Results" })).toBeVisible();
    await expectAccessible(page);
    await button(page, "Create “rice”").click();
    await expectAccessible(page);
    await page.keyboard.press("Escape");

    await save(page);
    await expectAccessible(page);
    await page.getByRole("link", { name: "Me", exact: true }).click();
    await expect(button(page, "Edit profile")).toBeVisible();
    await expectAccessible(page);
  });
}

test("a meal can be logged with the keyboard alone", async ({ page, relay }) => {
  relay.block(/\.(onnx|wasm)$/);
  async function tabTo(target) {
    await expect(target).toBeVisible();
    const focused = () => target.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 40 && !(await focused()); presses++) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  }

  await page.goto("/en");
  for (const step of [
    page.getByRole("link", { name: "Add to lunch" }),
    button(page, "Search foods"),
  ]) {
    await tabTo(step);
    await page.keyboard.press("Enter");
  }
  await expect(page.getByRole("searchbox")).toBeFocused();
  await page.keyboard.insertText("banana");
  await expect(page.getByRole("list", { name: "Results" })).toBeVisible();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await tabTo(weightOf(page));
  await page.keyboard.type("100");
  await tabTo(button(page, "Save"));
  await page.keyboard.press("Enter");
  await expect(slotOf(page, "Lunch")).toContainText(/Banana.*89\skcal/);
});
