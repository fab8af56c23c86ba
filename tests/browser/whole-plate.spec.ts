import sharp from "sharp";
import { CARROTS, STRAWBERRIES, servedPlate } from "../photos/served-plate";
import { expect, foodPhoto, test } from "./fixtures";
import { expectAccessible } from "./fixtures/accessibility";
import { button, foodsOf, pickFood, save, totalOf, weightOf } from "./fixtures/diary-steps";

test.use({ serviceWorkers: "block", reducedMotion: "reduce" });

const jpeg = (buffer) => ({ name: "meal.jpg", mimeType: "image/jpeg", buffer });
const headingOf = (row) => row.getByRole("heading");
const gramsOf = async (row) =>
  Number((await headingOf(row).innerText()).match(/([\d,.]+)\sg/)[1].replaceAll(",", ""));
const plateOf = (page) => page.getByRole("region", { name: "Plate size" });

async function open(row) {
  const toggle = headingOf(row).getByRole("button");
  if ((await toggle.getAttribute("aria-expanded")) === "false") await toggle.click();
}

/** From Today or Me, without loading a page, as that would start the model again. */
async function photograph(page, pickPhoto, photo) {
  await page.getByRole("link", { name: "Add a meal" }).click();
  await pickPhoto(button(page, "Choose photo"), jpeg(photo));
  await expect(foodsOf(page).first()).toBeVisible();
}

test("a plate is tapped, measured, seen from a second angle and repeated", async ({
  page,
  pickPhoto,
}) => {
  const servings = [CARROTS, STRAWBERRIES];
  const rows = foodsOf(page);
  const [berries, carrots] = [rows.nth(0), rows.nth(1)];
  const photo = page.getByRole("button", { name: "Name a spot on the photo" });
  await page.goto("/en");
  await photograph(page, pickPhoto, await servedPlate(servings));

  await test.step("a tap names a food that is not listed, and a second tap does not add it again", async () => {
    // Whatever the model found is taken out, so that both foods are missed ones.
    while ((await rows.count()) > 0) {
      await open(rows.first());
      await button(page, "Remove").click();
    }
    const { width, height } = await photo.boundingBox();
    await photo.click({ position: { x: 0.45 * width, y: 0.62 * height } });
    await expect(headingOf(berries)).toContainText("Strawberr");

    await photo.focus();
    for (const key of ["ArrowLeft", "ArrowDown", "ArrowDown", "Enter"])
      await page.keyboard.press(key);
    const question = page.getByRole("region", { name: "The spot you tapped" });
    await expect(question).toContainText(/counts as “Strawberr/);
    await expect(rows).toHaveCount(1);
    await question.getByRole("button", { name: "Dismiss" }).click();

    await photo.click({ position: { x: 0.42 * width, y: 0.32 * height } });
    await expect(rows).toHaveCount(2);
    await weightOf(page).fill("77");
  });

  await test.step("the plate's size rescales what was not set by hand", async () => {
    const before = await gramsOf(berries);
    await plateOf(page)
      .getByRole("button", { name: /assumed to be/ })
      .click();
    await page.getByRole("textbox", { name: "Width, rim to rim (cm)" }).fill("34,5");
    await expect(plateOf(page)).toContainText(/set to 34\.5\scm.*about \d+ × \d+\scm/);
    expect(await gramsOf(berries)).toBeGreaterThan(before * 1.2);
    expect(await gramsOf(carrots)).toBe(77);
    await page.getByRole("button", { name: /^Sugar 1 teaspoon/ }).click();
    await expect(headingOf(rows.nth(2))).toContainText(/Sugar.*4\.2\sg/);
  });

  await test.step("a second angle keeps the user's edits", async () => {
    await button(page, "Second angle").click();
    await pickPhoto(button(page, "Choose photo"), jpeg(await servedPlate(servings, 40)));
    await expect(page.getByText("From two photos")).toBeVisible();
    expect(await gramsOf(carrots)).toBe(77);
    await expect(plateOf(page)).toContainText(/set to 34\.5\scm/);
  });

  await test.step("the next photo is on the same plate, and offers the meal whole", async () => {
    const [kcal] = (await totalOf(page).innerText()).match(/[\d,]+/);
    const count = await rows.count();
    await save(page);
    await photograph(page, pickPhoto, await servedPlate(servings, 4));
    await expect(plateOf(page)).toContainText(/Your 34\.5\scm/);
    await expect(button(page, "Same as last time")).toBeVisible();
    await plateOf(page).getByRole("button", { expanded: false }).click();
    await expectAccessible(page);
    await button(page, "Same as last time").click();
    await expect(rows).toHaveCount(count);
    expect(await gramsOf(carrots)).toBe(77);
    await expect(totalOf(page)).toContainText(new RegExp(`^${kcal}\\skcal`));
  });
});

test("a corrected name is recognised in the next photo, until it is forgotten", async ({
  page,
  pickPhoto,
}) => {
  const apples = sharp(foodPhoto("apple"));
  const again = await apples.clone().flop().modulate({ brightness: 1.06 }).toBuffer();
  const first = foodsOf(page).first();
  await page.goto("/en");
  await photograph(page, pickPhoto, await apples.toBuffer());
  await open(first);
  await button(page, "Something else").click();
  // One of USDA's foods, which the model has no label for.
  await pickFood(page, "Apples, raw, gala, with skin");
  await save(page);

  await photograph(page, pickPhoto, again);
  await expect(headingOf(first)).toContainText(/gala.*learned/);
  await save(page);

  await page.getByRole("link", { name: "Me", exact: true }).click();
  await page.getByRole("link", { name: /learned/i }).click();
  const foods = page.getByRole("region", { name: "Foods" });
  await expect(foods.getByRole("listitem").locator("img")).toBeVisible();
  await expectAccessible(page);
  await foods.getByRole("button", { name: /^Forget: Apples/ }).click();
  await expect(foods).toBeHidden();
  await button(page, "Undo").click();
  await expect(foods).toContainText("gala");

  await button(page, "Forget everything").click();
  await button(page, "Yes, forget it all").click();
  await expect(page.getByText("Nothing learned yet")).toBeVisible();
  await photograph(page, pickPhoto, again);
  await expect(headingOf(first)).not.toContainText("gala");
});
