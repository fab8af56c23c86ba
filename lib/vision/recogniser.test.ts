import sharp from "sharp";
import { describe, expect, test } from "vitest";
import { foodPhoto } from "../../tests/browser/fixtures/food-photos";
import { flat, picture } from "../../tests/fixtures/vision";
import { readPhotoFile } from "../photos/read-photo-file";
import { loadRecogniser } from "./host/load-recogniser";
import { matchesKnownAnswer } from "./known-answer";
import { NOT_FOOD } from "./manifest";
import { closeUp } from "./observe";

const shipped = await loadRecogniser();
const banana = await readPhotoFile(foodPhoto("banana"));

async function changed({ data, width, height }, change) {
  const raw = { width, height, channels: 4 };
  return {
    width,
    height,
    data: await change(sharp(data, { raw }).removeAlpha()).ensureAlpha().raw().toBuffer(),
  };
}

describe("the shipped model", () => {
  test("names at least 250 foods, each of them in the catalogue", () => {
    const foods = shipped.manifest.labels.filter((label) => label !== NOT_FOOD);
    expect(foods.length).toBeGreaterThanOrEqual(250);
    expect(foods.filter((id) => !shipped.foods(id))).toEqual([]);
  });

  test("is calibrated", () => {
    expect(Object.keys(shipped.manifest.calibration.adapter.names)).toContain("broccoli");
  });

  test("gives its known answer, and a runtime that is slightly off does not", async () => {
    const { runtime, manifest } = shipped;
    const off = {
      run: ({ data, dims }) => runtime.run({ dims, data: data.map((value) => value * 0.9) }),
    };
    expect(await matchesKnownAnswer(runtime, manifest)).toBe(true);
    expect(await matchesKnownAnswer(off, manifest)).toBe(false);
  });

  test("names a banana, outlines it and has no complaint of the photo", async () => {
    const { foods, hints } = await shipped.recogniser.read(banana);
    expect(foods.map((food) => food.foodId)).toEqual(["banana"]);
    expect(foods[0].outlines[0].length).toBeGreaterThan(10);
    expect(hints).toEqual([]);
  });

  test("names the food at a tapped point", async () => {
    const { anchor } = (await shipped.recogniser.read(banana)).foods[0];
    expect(await shipped.recogniser.nameSpot(banana, anchor)).toMatchObject({
      foodId: "banana",
      anchor,
    });
  });

  test("learns a name from one close-up, and uses it on a mirrored, dimmer photo", async () => {
    const { frame } = (await shipped.recogniser.read(banana)).foods[0];
    const lessons = [
      { foodId: "plantain", look: await shipped.recogniser.lookOf(closeUp(banana, frame)) },
    ];
    const again = await changed(banana, (image) => image.flop().linear(0.85));
    expect((await shipped.recogniser.read(again, { lessons })).foods[0]).toMatchObject({
      foodId: "plantain",
      learned: true,
    });
  });

  test.each([
    ["dark", (image) => image.linear(0.15)],
    ["blurred", (image) => image.blur(banana.width / 60)],
  ])("says when a photo is %s", async (hint, change) => {
    expect((await shipped.recogniser.read(await changed(banana, change))).hints).toEqual([hint]);
  });

  test.each([
    ["white", flat([255, 255, 255])],
    ["black", flat([0, 0, 0])],
    ["orange", flat([240, 140, 30])],
    ["one pixel", picture(1, 1, () => [120, 80, 40])],
    ["a thin strip", picture(640, 2, () => [30, 160, 40])],
  ])("finds no food in a blank picture: %s", async (_, blank) => {
    expect((await shipped.recogniser.read(blank)).isFood).toBe(false);
  });
});
