import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { madeBarcode } from "@/tests/photos/made-barcode";
import { pixelsIn, startInstalledDecoder } from "@/tests/photos/read-in-node";
import { barcodeIn } from "./barcode";
import { decodeBarcode } from "./decode-barcode";

beforeAll(startInstalledDecoder);

test.each([0, 10, 90, 180])("a barcode turned by %i° is read", async (turn) => {
  const picture = sharp(await madeBarcode("4006381333931")).rotate(turn, { background: "white" });
  expect(await decodeBarcode(await pixelsIn(await picture.toBuffer()))).toBe("4006381333931");
});

test("bars with a wrong check digit are not a barcode", async () => {
  expect(await decodeBarcode(await pixelsIn(await madeBarcode("4006381333932")))).toBeUndefined();
});

const PHOTOS =
  process.env.BARCODE_PHOTOS ??
  fileURLToPath(new URL("../../../../shared/samples/barcodes", import.meta.url));

test.skipIf(!existsSync(PHOTOS))("nine in ten real photos are read, and none wrongly", async () => {
  const photos = readdirSync(PHOTOS, { recursive: true }).filter((f) => /\.(png|webp)$/.test(f));
  const missed = [];
  for (const photo of photos) {
    const printed = readFileSync(`${PHOTOS}/${photo.replace(/\w+$/, "txt")}`, "utf8");
    const read = await decodeBarcode(await pixelsIn(`${PHOTOS}/${photo}`));
    if (read) expect(read, photo).toBe(barcodeIn(printed));
    else missed.push(photo);
  }
  console.log(`Read ${photos.length - missed.length} of ${photos.length}. Missed: ${missed}`);
  expect(missed.length).toBeLessThan(photos.length / 10);
});
