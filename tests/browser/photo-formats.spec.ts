import type { Page } from "@playwright/test";
import sharp from "sharp";
import {
  colourGap,
  quartersOf,
  testCard,
  transparentPng,
  turnedCard,
  turnedHeic,
  UPRIGHT,
} from "../photos/made-photos";
import { expect, test } from "./fixtures";
import { preparedPhoto, watchWorkers } from "./fixtures/worker-traffic";

test.use({ serviceWorkers: "block" });
test.beforeEach(async ({ page, relay }) => {
  // These tests stop short of recognition, so the model need not load.
  relay.block(/\.(onnx|wasm)$/);
  await watchWorkers(page);
});

/** Under a wrong name and type, since only the bytes should count. */
async function bring(page: Page, buffer: Buffer) {
  await page.goto("/en/meal");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "photo.jpg", mimeType: "image/jpeg", buffer });
  return preparedPhoto(page);
}

function expectCard(pixels, tolerance = 12) {
  expect([pixels.width, pixels.height]).toEqual([300, 200]);
  expect(colourGap(quartersOf(pixels), UPRIGHT)).toBeLessThan(tolerance);
}

// The browser turns JPEGs, and we turn the others by one shared table.
const TURNS = { jpeg: [3, 5, 6], png: [2, 4, 7], webp: [3, 5, 6, 8] };
for (const [format, orientations] of Object.entries(TURNS)) {
  test(`a ${format} comes out upright however it was held`, async ({ page }) => {
    for (const orientation of orientations) {
      expectCard((await bring(page, await turnedCard(format, orientation))).pixels);
    }
  });
}

test("the kept copies carry no position or other EXIF", async ({ page }) => {
  const original = await turnedCard("jpeg", 6);
  expect((await sharp(original).metadata()).exif).toBeDefined();
  const { stored, thumbnail } = await bring(page, original);
  for (const copy of [stored, thumbnail]) {
    const { format, width, height, exif, xmp } = await sharp(copy).metadata();
    expect({ format, width, height, exif, xmp }).toEqual({
      format: "jpeg",
      width: 300,
      height: 200,
    });
  }
});

test("a 50 megapixel motion photo is downsized three ways", async ({ page }) => {
  const photo = await testCard(8160, 6144).jpeg().toBuffer();
  const { pixels, stored, thumbnail } = await bring(
    page,
    Buffer.concat([photo, Buffer.from("\0\0\0\x18ftypmp42")]),
  );
  expect([pixels.width, pixels.height]).toEqual([640, 482]);
  expect(colourGap(quartersOf(pixels), UPRIGHT)).toBeLessThan(12);
  expect(await sharp(stored).metadata()).toMatchObject({ width: 1280, height: 964 });
  expect(await sharp(thumbnail).metadata()).toMatchObject({ width: 320, height: 241 });
});

test("16-bit, wide-gamut and CMYK pictures keep their colours", async ({ page }) => {
  expectCard((await bring(page, await testCard().toColourspace("rgb16").png().toBuffer())).pixels);
  expectCard((await bring(page, await testCard().withIccProfile("p3").jpeg().toBuffer())).pixels);
  expectCard(
    (await bring(page, await testCard().toColourspace("cmyk").jpeg().toBuffer())).pixels,
    90,
  );
});

test("transparency becomes white", async ({ page }) => {
  const { pixels } = await bring(page, await transparentPng());
  expect(new Set(pixels.data)).toEqual(new Set([255]));
});

test("the HEIC decoder is loaded for a HEIC and not before", async ({ page, relay }) => {
  await bring(page, await turnedCard("jpeg", 1));
  expect(relay.requests.join()).not.toContain("libheif");
  expectCard((await bring(page, turnedHeic())).pixels);
  expect(relay.requests.join()).toContain("libheif");
});

test("a whole file with ruined content is called damaged", async ({ page }) => {
  const buffer = await testCard().png().toBuffer();
  buffer.fill(7, buffer.indexOf("IDAT") + 4, buffer.length - 20);
  await page.goto("/en/meal");
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.png", mimeType: "image/png", buffer });
  await expect(page.getByText("That photo is damaged")).toBeVisible();
});
