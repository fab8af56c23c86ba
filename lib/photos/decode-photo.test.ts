import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import {
  colourGap,
  quartersOf,
  testCard,
  transparentPng,
  turnedCard,
  turnedHeic,
  UPRIGHT,
} from "@/tests/photos/made-photos";
import { decodePhoto } from "./decode-photo";
import { readPhotoFile } from "./read-photo-file";

function expectCard(pixels, { width = 300, height = 200, tolerance = 12 } = {}) {
  expect(pixels).toMatchObject({ width, height });
  expect(pixels.data).toHaveLength(width * height * 4);
  expect(colourGap(quartersOf(pixels), UPRIGHT)).toBeLessThan(tolerance);
}

describe.each(["jpeg", "png", "webp"])("a %s", (format) => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8])("with orientation %i comes out upright", async (turn) => {
    expectCard(await decodePhoto(await turnedCard(format, turn)));
  });
});

test("a HEIC comes out upright", async () => {
  expectCard(await decodePhoto(turnedHeic()));
});

test("an AVIF is read", async () => {
  expectCard(await decodePhoto(await testCard().avif({ effort: 0 }).toBuffer()));
});

test("a 50 megapixel photo is shrunk to the reading size", async () => {
  const photo = await testCard(8160, 6144).jpeg().toBuffer();
  expectCard(await decodePhoto(photo), { width: 640, height: 482 });
});

test("16-bit colour becomes 8-bit", async () => {
  expectCard(await decodePhoto(await testCard().toColourspace("rgb16").png().toBuffer()));
});

test("a wide-gamut photo is converted to sRGB", async () => {
  expectCard(await decodePhoto(await testCard().withIccProfile("p3").jpeg().toBuffer()));
});

test("CMYK keeps its colours, as far as ink can", async () => {
  const photo = await testCard().toColourspace("cmyk").jpeg().toBuffer();
  expectCard(await decodePhoto(photo), { tolerance: 90 });
});

test.each(["b-w", "grey16"])("a %s picture gets four channels", async (space) => {
  const { data } = await decodePhoto(await testCard().toColourspace(space).png().toBuffer());
  expect(data).toHaveLength(300 * 200 * 4);
  expect([...data.subarray(0, 4)]).toEqual([data[0], data[0], data[0], 255]);
  expect(data[0]).toBeGreaterThan(50);
  expect(data[0]).toBeLessThan(150);
});

test("transparency becomes white", async () => {
  const { data } = await decodePhoto(await transparentPng());
  expect(new Set(data)).toEqual(new Set([255]));
});

test("a sliver keeps at least one row", async () => {
  const pixels = await decodePhoto(await testCard(4000, 1).png().toBuffer());
  expect(pixels).toMatchObject({ width: 640, height: 1 });
});

test("a whole file with ruined content is called damaged", async () => {
  const png = await testCard().png().toBuffer();
  png.fill(7, png.indexOf("IDAT") + 4, png.length - 20);
  await expect(decodePhoto(png)).rejects.toMatchObject({ refusal: "damaged" });
});

test("a damaged HEIC prints nothing among the command's JSON", async () => {
  const log = vi.spyOn(console, "log");
  const heic = turnedHeic();
  heic.fill(0, heic.indexOf("mdat") + 4);
  await expect(decodePhoto(heic)).rejects.toMatchObject({ refusal: "damaged" });
  expect(log).not.toHaveBeenCalled();
});

const samples = fileURLToPath(new URL("../../../shared/samples/images/", import.meta.url));

describe.skipIf(!existsSync(samples))("the sample images", () => {
  test.each([3, 6, 8])("orientation %i matches the upright picture", async (turn) => {
    const upright = await readPhotoFile(`${samples}Landscape_1.jpg`);
    const turned = await readPhotoFile(`${samples}Landscape_${turn}.jpg`);
    expect(turned).toMatchObject({ width: upright.width, height: upright.height });
    const gap = upright.data.reduce((sum, value, at) => sum + Math.abs(value - turned.data[at]), 0);
    expect(gap / upright.data.length).toBeLessThan(3);
  });

  test("a HEIC of several pictures gives its main one", async () => {
    expect(await readPhotoFile(`${samples}example.heic`)).toMatchObject({
      width: 640,
      height: 427,
    });
  });
});
