import { join } from "node:path";
import { readPhotoFile } from "../../lib/photos/read-photo-file";
import type { Figure } from "./figure";
import { newFoodFigures, type Repeat, repeatFigures } from "./learning-figures";
import { dishFigures, refusalFigures } from "./naming-figures";
import type { openPipeline } from "./pipeline";
import { plateFigures } from "./plate-figures";
import { retaken } from "./retake";
import { dishesIn, photosIn, platesIn } from "./test-photos";

/** One photo in this many is saved as a meal and taken again. */
const SAVED_EVERY = 6;

export async function allFigures(
  folder: string,
  pipeline: Awaited<ReturnType<typeof openPipeline>>,
): Promise<Figure[]> {
  const { manifest, knowledge, observePhoto, observePixels } = pipeline;
  const dishes = await dishesIn(join(folder, "dishes"), observePhoto);
  const plates = await platesIn(join(folder, "plates"), observePhoto);
  const notFood = await photosIn(join(folder, "not-food"), observePhoto);

  const isSaved = (_: unknown, index: number) => index % SAVED_EVERY === 0;
  const [savedDishes, savedPlates] = [dishes.filter(isSaved), plates.filter(isSaved)];
  const repeats: Repeat[] = [];
  for (const [index, first] of [...savedDishes, ...savedPlates].entries()) {
    repeats.push({
      first,
      again: await observePixels(await retaken(await readPhotoFile(first.path), index)),
    });
  }
  const otherMeals = [
    ...dishes.filter((dish) => !savedDishes.includes(dish)),
    ...plates.filter(({ plate }) => savedPlates.every((saved) => saved.plate !== plate)),
  ];

  return [
    ...dishFigures(dishes, knowledge),
    ...refusalFigures([...dishes, ...plates], notFood, knowledge),
    ...plateFigures(plates, knowledge),
    ...(await newFoodFigures(dishes, manifest.unseen, knowledge, pipeline.lookOfPart)),
    ...repeatFigures(repeats, otherMeals, knowledge),
  ];
}
