import sharp from "sharp";
import { foodPhoto } from "../browser/fixtures/food-photos";

type FoodName = Parameters<typeof foodPhoto>[0];

/** A food's photo, centred on `at` and `width` wide, both as shares of the picture's width and height. */
export interface Serving {
  food: FoodName;
  at: [x: number, y: number];
  width: number;
}

const SIZE = { width: 960, height: 720 };

const TABLE = `<svg xmlns="http://www.w3.org/2000/svg" width="960" height="720">
  <filter id="grain"><feTurbulence type="fractalNoise" baseFrequency="0.004 0.12" numOctaves="3"/>
    <feColorMatrix values="0 0 0 0 0.2  0 0 0 0 0.11  0 0 0 0 0.05  1.2 0 0 0 -0.2"/></filter>
  <filter id="soft"><feGaussianBlur stdDeviation="9"/></filter>
  <rect width="960" height="720" fill="#8a5f3c"/><rect width="960" height="720" filter="url(#grain)"/>
  <circle cx="488" cy="372" r="328" opacity="0.5" filter="url(#soft)"/>
  <circle cx="480" cy="360" r="325" fill="#f1f0ec"/>
  <circle cx="480" cy="360" r="268" fill="none" stroke="#d2d0ca" stroke-width="9" filter="url(#soft)"/>
</svg>`;

/** Only for the photos with a white background, which this makes transparent. */
async function cutOut({ food, width }: Serving) {
  const { data, info } = await sharp(foodPhoto(food))
    .trim({ threshold: 30 })
    .resize(Math.round(width * SIZE.width))
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  for (let at = 0; at < data.length; at += 4) {
    const darkest = Math.min(data[at], data[at + 1], data[at + 2]);
    data[at + 3] = Math.max(0, Math.min(255, (235 - darkest) * 6));
  }
  return { input: data, raw: info };
}

/** Real photos of foods, laid on a drawn plate. `turn` (degrees) makes it another photo of them. */
export async function servedPlate(servings: Serving[], turn = 0): Promise<Buffer> {
  const layers = await Promise.all(
    servings.map(async (serving) => {
      const layer = await cutOut(serving);
      const left = Math.round(serving.at[0] * SIZE.width - layer.raw.width / 2);
      const top = Math.round(serving.at[1] * SIZE.height - layer.raw.height / 2);
      return { ...layer, left, top };
    }),
  );
  const plate = await sharp(Buffer.from(TABLE)).composite(layers).jpeg({ quality: 92 }).toBuffer();
  if (turn === 0) return plate;
  const turned = await sharp(plate).rotate(turn, { background: "#6f4a2d" }).toBuffer();
  const { width, height } = await sharp(turned).metadata();
  const middle = { left: (width - SIZE.width) >> 1, top: (height - SIZE.height) >> 1, ...SIZE };
  return sharp(turned).extract(middle).modulate({ brightness: 0.95 }).jpeg().toBuffer();
}

export const CARROTS: Serving = { food: "carrot", at: [0.47, 0.32], width: 0.32 };
export const STRAWBERRIES: Serving = { food: "strawberry", at: [0.52, 0.66], width: 0.34 };
