import type { Page } from "@playwright/test";
import { madeBarcode } from "../photos/made-barcode";
import { madeLabel } from "../photos/made-labels";
import { expect, test } from "./fixtures";
import { expectAccessible } from "./fixtures/accessibility";
import { alertOf, button, foodsOf, startBySearch, totalOf, weightOf } from "./fixtures/diary-steps";

test.skip(
  Boolean(process.env.FOOD_MAGIC_REUSE_SERVER) && !process.env.OPEN_FOOD_FACTS_URL,
  "A reused server must be started with OPEN_FOOD_FACTS_URL set to the stand-in's address.",
);

const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const jpeg = (buffer: Buffer) => ({ name: "photo.jpg", mimeType: "image/jpeg", buffer });

async function openScanner(page: Page) {
  await page.goto("/en/meal?slot=lunch");
  await button(page, "Barcode").click();
}

async function typeBarcode(page: Page, digits: string) {
  await field(page, "Barcode number").fill(digits);
  await button(page, "Look up").click();
}

test("a scanned product is credited and logged, and a liquid's weight is asked for", async ({
  page,
  camera,
  pickPhoto,
  relay,
}) => {
  await camera.show(await madeBarcode("0031146262571"));
  await openScanner(page);
  await expect(page.getByRole("heading", { name: "Almond spread (Hillside)" })).toBeVisible();
  await expect(page.getByRole("link", { name: "Open Database License" })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Add this product").click();
  await expect(totalOf(page)).toContainText("129");

  await camera.refuse();
  await openScanner(page);
  await typeBarcode(page, "031146262572");
  await expect(alertOf(page, "One of these digits is wrong")).toBeVisible();
  await typeBarcode(page, "0 31146 26257 1");
  await expect(foodsOf(page)).toContainText("Almond spread");
  expect(relay.requests.filter((path) => path.startsWith("/api/products/"))).toHaveLength(1);

  await openScanner(page);
  const choose = button(page, "Choose a barcode photo");
  await pickPhoto(choose, jpeg(Buffer.from("%PDF-1.7 and so on")));
  await expect(alertOf(page, "That is a PDF")).toBeVisible();
  await pickPhoto(choose, jpeg(await madeBarcode("4006381333931")));
  await button(page, "Add this product").click();
  await expect(field(page, "Weight of 100 ml (g)")).toBeFocused();
  await button(page, "Oil").click();
  await button(page, "Add this product").click();
  await weightOf(page).fill("100");
  await expect(totalOf(page)).toContainText("870");
});

test("an unknown product is typed in, with slips refused in place, and edited later", async ({
  page,
  pickPhoto,
}) => {
  await openScanner(page);
  await typeBarcode(page, "40111490");
  await expect(alertOf(page, "does not have this product")).toBeVisible();
  await field(page, "Name").fill("Rye bread");
  await page.getByRole("radio", { name: "100 g" }).check();
  await field(page, "Serving size (g)").fill("40");
  await field(page, "Fat (g)").fill("1,5");
  await field(page, "Energy (kcal)").fill("-500");
  await button(page, "Save and add").click();
  await expect(alertOf(page, "Enter a number from 0")).toBeVisible();
  await field(page, "Energy (kcal)").fill("1046");
  await expect(alertOf(page, "More than pure fat")).toBeVisible();
  await page.getByRole("radio", { name: "kJ" }).check();
  await pickPhoto(button(page, "Add a picture"), jpeg(await madeBarcode("4006381333931")));
  await expect(page.getByAltText("The food’s picture")).toBeVisible();
  await button(page, "Vitamins, minerals and more").click();
  await field(page, "Vitamin D (µg)").fill("0.5");
  await expectAccessible(page);
  await button(page, "Save and add").click();
  await expect(totalOf(page)).toContainText("100");

  await page.goto("/en/library");
  await page.getByRole("button", { name: /^Edit.*Rye bread|^Rye bread/ }).click();
  await expect(field(page, "Energy (kJ)")).toHaveValue("1046");
  await expect(field(page, "Fat (g)")).toHaveValue("1.5");
  await expect(field(page, "Protein (g)")).toHaveValue("");
  await expect(field(page, "Vitamin D (µg)")).toHaveValue("0.5");
  await expect(field(page, "Barcode")).toHaveValue("40111490");
  await expect(page.getByAltText("The food’s picture")).toBeVisible();
  await field(page, "Energy (kJ)").fill("2092");
  await button(page, "Save").click();
  await expect(page.getByText("200 kcal")).toBeVisible();
});

test("offline, products searched before are found, and a new barcode leads to its label", async ({
  page,
  camera,
  network,
  pickPhoto,
  relay,
}) => {
  const products = page.getByRole("list", { name: "Packaged products" });
  await camera.show(await madeBarcode("8480000341778"));
  await startBySearch(page);
  await page.getByRole("searchbox").fill("coca cola");
  await expect(products).toContainText("Coca-Cola");
  await network.goOffline();
  expect(relay.requests.filter((path) => path.startsWith("/packaged/")).length).toBeLessThan(15);

  await startBySearch(page);
  await page.getByRole("searchbox").fill("triscuit");
  await expect(page.getByText("have not searched for before need a connection")).toBeVisible();
  await page.getByRole("searchbox").fill("coca cola");
  await expect(products).toContainText("Coca-Cola");

  await openScanner(page);
  await expect(alertOf(page, "No connection to Open Food Facts")).toBeVisible();
  const { photo, truth } = await madeLabel("eu-fr", "good", 3);
  await pickPhoto(button(page, "Read a label photo"), jpeg(photo));
  await expect(page.getByText("Filled in from the photo")).toBeVisible({ timeout: 120_000 });
  await expect(field(page, "Energy (kcal)")).toHaveValue(String(truth.figures.energy));
  await expect(field(page, "Fat (g)")).toHaveValue(String(truth.figures.fat));
  await field(page, "Name").fill("Galettes");
  await button(page, "Save and add").click();
  await weightOf(page).fill("100");
  await expect(totalOf(page)).toContainText(String(truth.figures.energy));

  await openScanner(page);
  await expect(foodsOf(page)).toContainText("Galettes");
});
