import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import * as z from "zod";
import type { Observation } from "../../lib/vision/observe";

const dishSchema = z.object({ file: z.string(), label: z.string() });
const plateSchema = z.object({
  file: z.string(),
  /** Photos of one plate, taken as it was filled, share this number. */
  plate: z.number(),
  kcal: z.number(),
  grams: z.number(),
  ingredients: z.array(z.object({ name: z.string(), grams: z.number() })),
});

export interface TestPhoto {
  readonly path: string;
  readonly seen: Observation;
}
export type Dish = TestPhoto & { readonly foodId: string };
export type WeighedPlate = TestPhoto & z.infer<typeof plateSchema>;
export type ObservePhoto = (path: string) => Promise<Observation>;

async function observed<Truth extends { file: string }>(
  folder: string,
  truths: Truth[],
  observe: ObservePhoto,
) {
  const photos: (Truth & TestPhoto)[] = [];
  for (const truth of truths) {
    const path = join(folder, truth.file);
    photos.push({ ...truth, path, seen: await observe(path) });
  }
  return photos;
}

async function truthIn(folder: string): Promise<unknown> {
  return JSON.parse(await readFile(join(folder, "truth.json"), "utf8"));
}

export async function dishesIn(folder: string, observe: ObservePhoto): Promise<Dish[]> {
  const truths = z.array(dishSchema).parse(await truthIn(folder));
  const named = truths.map(({ file, label }) => ({ file, foodId: label.replaceAll("_", "-") }));
  return observed(folder, named, observe);
}

export async function platesIn(folder: string, observe: ObservePhoto): Promise<WeighedPlate[]> {
  return observed(folder, z.array(plateSchema).parse(await truthIn(folder)), observe);
}

export async function photosIn(folder: string, observe: ObservePhoto): Promise<TestPhoto[]> {
  const files = (await readdir(folder)).filter((file) => file.endsWith(".jpg")).sort();
  return observed(
    folder,
    files.map((file) => ({ file })),
    observe,
  );
}
