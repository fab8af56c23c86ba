import sharp from "sharp";
import { afterAll, expect, test } from "vitest";
import { madeLabel } from "@/tests/photos/made-labels";
import { openInstalledReader, pixelsIn } from "@/tests/photos/read-in-node";
import { cleanPages } from "./picture/clean-page";
import { readLabel } from "./read-label";

const reader = await openInstalledReader();
afterAll(() => reader.close());

async function read(photo) {
  const pageOf = cleanPages(await pixelsIn(photo));
  return pageOf && readLabel((view) => reader.read(pageOf(view)));
}

/** Fonts differ between computers, so this asks only for the figures that check one another. */
const core = ({ energy, fat, carbs, protein }) => ({ energy, fat, carbs, protein });

test.each([
  ["canada", 1, 0],
  ["eu-fr", 3, 90],
])("a drawn %s label (%i) is read when turned by %i°", async (kind, seed, turn) => {
  const { photo, truth } = await madeLabel(kind, "good", seed);
  const { label } = await read(await sharp(photo).rotate(turn).toBuffer());
  expect(label).toMatchObject({ per: truth.per, figures: core(truth.figures) });
});

test("a blank wall is no label", async () => {
  const wall = sharp({ create: { width: 640, height: 480, channels: 3, background: "beige" } });
  expect(await read(await wall.png().toBuffer())).toBeUndefined();
});
