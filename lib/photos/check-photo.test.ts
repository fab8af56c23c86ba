import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { testCard, turnedCard, turnedHeic } from "@/tests/photos/made-photos";
import { checkPhoto, MAX_BYTES } from "./check-photo";
import { takeOrientation } from "./orientation";
import { PhotoError } from "./refusal";

function refusalOf(bytes) {
  try {
    checkPhoto(bytes);
  } catch (error) {
    if (error instanceof PhotoError) return error.refusal;
    throw error;
  }
}

const latin1 = (text) => Buffer.from(text, "latin1");

const photos = {
  jpeg: await testCard().jpeg().toBuffer(),
  "progressive jpeg": await testCard().jpeg({ progressive: true }).toBuffer(),
  png: await testCard().png().toBuffer(),
  webp: await testCard().webp().toBuffer(),
  "lossless webp": await testCard().webp({ lossless: true }).toBuffer(),
  "extended webp": await turnedCard("webp", 3),
  avif: await testCard().avif({ effort: 0 }).toBuffer(),
  heic: turnedHeic(),
};

describe.each(Object.entries(photos))("a %s", (name, bytes) => {
  test("gives its format and size", () => {
    const { format, width, height } = checkPhoto(bytes);
    expect(format).toBe(name.split(" ").at(-1));
    expect(name === "heic" ? [width, height].sort().reverse() : [width, height]).toEqual([
      300, 200,
    ]);
  });

  test("is truncated wherever it is cut", () => {
    for (let length = 32; length < bytes.length; length++) {
      expect(refusalOf(bytes.subarray(0, length)), `cut at ${length}`).toBe("truncated");
    }
  });

  test("passes with a motion photo's video after it", () => {
    const video = latin1("MotionPhoto_Data\0\0\0\x18ftypmp42\xff\xd8\xff\xe0 and so on");
    expect(refusalOf(Buffer.concat([bytes, video]))).toBeUndefined();
  });

  test("is accepted or refused with a cause however it is corrupted", () => {
    const edits = fc.array(fc.tuple(fc.nat(Math.min(600, bytes.length - 1)), fc.nat(255)));
    fc.assert(
      fc.property(edits, (changes) => {
        const copy = Uint8Array.from(bytes);
        for (const [at, value] of changes) copy[at] = value;
        expect(() => refusalOf(copy) ?? takeOrientation(copy, checkPhoto(copy))).not.toThrow();
      }),
      { numRuns: 500, seed: 1 },
    );
  });
});

test.each([
  ["empty", ""],
  ["pdf", "%PDF-1.7\n1 0 obj"],
  ["pdf", "\r\n%PDF-1.4"],
  ["not-an-image", "lunch: soup"],
  ["not-an-image", "<!doctype html><html><svg></svg>"],
  ["not-an-image", "\0\0\0\x14ftypqt  \0\0\0\0qt  "],
  ["not-an-image", "BMI,weight\n22,70"],
  ["unsupported-format", "GIF89a\x01\0\x01\0"],
  ["unsupported-format", "II*\0\x08\0\0\0"],
  ["unsupported-format", '<svg xmlns="http://www.w3.org/2000/svg"/>'],
  ["damaged", "\xff\xd8\xff\xd9"],
])("the refusal is %s for %j", (refusal, content) => {
  expect(refusalOf(latin1(content))).toBe(refusal);
});

test("a thumbnail's end marker does not hide that a JPEG is truncated", () => {
  const { jpeg } = photos;
  const segment = Buffer.concat([Buffer.from([0xff, 0xe1, 0, 0]), jpeg]);
  segment.writeUInt16BE(segment.length - 2, 2);
  const whole = Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]);
  expect(refusalOf(whole)).toBeUndefined();
  expect(refusalOf(whole.subarray(0, -20))).toBe("truncated");
});

test("30 MB passes and a byte more does not", () => {
  expect(refusalOf(Buffer.concat([photos.jpeg], MAX_BYTES))).toBeUndefined();
  expect(refusalOf(Buffer.concat([photos.jpeg], MAX_BYTES + 1))).toBe("too-large");
});

test("a large PDF is called a PDF", () => {
  expect(refusalOf(Buffer.concat([latin1("%PDF-1.7")], MAX_BYTES + 1))).toBe("pdf");
});

test.each([
  [8160, 6144, undefined],
  [8192, 6144, undefined],
  [8500, 6000, "too-many-pixels"],
  [100_000, 100_000, "too-many-pixels"],
])("for a header of %i × %i the refusal is %s", (width, height, refusal) => {
  const png = Buffer.from(photos.png);
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  expect(refusalOf(png)).toBe(refusal);
});
