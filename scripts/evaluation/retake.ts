import sharp from "sharp";
import type { Pixels } from "../../lib/vision/pixels";

/** A value from -1 to 1 that spreads evenly over the photos and is the same in every run. */
function spread(index: number, irrational: number): number {
  return 2 * (((index + 1) * irrational) % 1) - 1;
}

/** The photo as if taken again: turned up to 20°, shifted up to 8%, and under other light. */
export async function retaken({ data, width, height }: Pixels, index: number): Promise<Pixels> {
  const margin = Math.round(Math.max(width, height) / 3);
  const wider = await sharp(data, { raw: { width, height, channels: 4 } })
    .removeAlpha()
    .extend({ top: margin, bottom: margin, left: margin, right: margin, extendWith: "copy" })
    .raw()
    .toBuffer({ resolveWithObject: true });
  const turned = await sharp(wider.data, { raw: wider.info })
    .rotate(20 * spread(index, Math.SQRT2))
    .raw()
    .toBuffer({ resolveWithObject: true });
  const exposure = 1 + 0.2 * spread(index, Math.E);
  const warmth = 0.06 * spread(index, Math.PI);
  const jpeg = await sharp(turned.data, { raw: turned.info })
    .extract({
      left: Math.round(
        (turned.info.width - width) / 2 + 0.08 * width * spread(index, Math.sqrt(3)),
      ),
      top: Math.round(
        (turned.info.height - height) / 2 + 0.08 * height * spread(index, Math.sqrt(5)),
      ),
      width,
      height,
    })
    .linear([exposure * (1 + warmth), exposure, exposure * (1 - warmth)], [0, 0, 0])
    .jpeg({ quality: 85 })
    .toBuffer();
  return { data: await sharp(jpeg).ensureAlpha().raw().toBuffer(), width, height };
}
