import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { servedPlate } from "../../photos/served-plate";

const FOODS = ["strawberry", "carrot", "tomato", "apple", "cauliflower", "orange"] as const;
const PLACES = [
  [0.38, 0.36],
  [0.62, 0.62],
  [0.63, 0.34],
  [0.37, 0.66],
] as const;
const DRAWN = 12;

/** Up to `most` photos spread evenly over a folder, or else plates of one to four foods. */
export async function photosFrom(folder: string | undefined, most: number): Promise<Buffer[]> {
  if (!folder) return Promise.all(Array.from({ length: DRAWN }, (_, index) => drawnPlate(index)));
  const files = (await readdir(folder, { recursive: true }))
    .filter((name) => /\.(jpe?g|png|webp)$/i.test(name))
    .sort();
  if (files.length === 0) throw new Error(`There is no JPEG, PNG or WebP in ${folder}.`);
  const wanted = Math.min(most, files.length);
  const chosen = Array.from(
    { length: wanted },
    (_, at) => files[Math.floor((at * files.length) / wanted)],
  );
  return Promise.all(chosen.map((name) => readFile(path.join(folder, name))));
}

function drawnPlate(index: number): Promise<Buffer> {
  return servedPlate(
    PLACES.slice(0, 1 + (index % PLACES.length)).map(([x, y], place) => ({
      food: FOODS[(index + place) % FOODS.length],
      at: [x, y],
      width: 0.22,
    })),
  );
}
