import { coverage } from "../../lib/vision/grid";
import type { Knowledge } from "../../lib/vision/knowledge";
import type { Calibration } from "../../lib/vision/manifest";
import { modelNames } from "../../lib/vision/naming";
import type { Patch } from "../../lib/vision/observe";
import { cosine, quantised, sum } from "../../lib/vision/vectors";
import { foodIdsOf } from "./ingredient-names";
import type { WeighedPlate } from "./test-photos";

type Exemplar = Calibration["exemplars"][number];
export type PlateExemplar = Exemplar & { readonly plate: number };

/** Oil, salt and the like weigh too little to be any region of the photo. */
const LEAST_SHARE = 0.04;
const ROUNDS = 4;
const NEIGHBOURS = 8;

const normalised = (values: readonly number[]) => {
  const total = sum(values) || 1;
  return values.map((value) => value / total);
};

/** A plate's foods, each with the share of the picture that its weight should cover. */
function foodsOn(plate: WeighedPlate, knowledge: Knowledge) {
  const foods = plate.ingredients.flatMap(({ name, grams }) => {
    const ids = foodIdsOf(name);
    const [id = ""] = ids;
    if (grams < LEAST_SHARE * plate.grams || !knowledge.food(id)) return [];
    const { depth, density } = knowledge.shapeOf(id);
    return [{ id, ids, area: grams / (depth * density) }];
  });
  const total = sum(foods.map((food) => food.area));
  return foods.map((food) => ({ ...food, area: food.area / total }));
}

/** Each region's shares of the foods, bent towards giving every food its area (Sinkhorn). */
function sharedOut(affinities: number[][], regionAreas: number[], foodAreas: number[]): number[][] {
  let shares = affinities.map(normalised);
  for (let round = 0; round < 6; round++) {
    const given = foodAreas.map((_, food) =>
      sum(shares.map((row, region) => (row[food] ?? 0) * (regionAreas[region] ?? 0))),
    );
    shares = shares.map((row) =>
      normalised(
        row.map((share, food) => share * ((foodAreas[food] ?? 0) / (given[food] ?? 1)) ** 0.25),
      ),
    );
  }
  return shares;
}

function patchesOf({ seen }: WeighedPlate): readonly Patch[] {
  return seen.parts.length > 0 ? seen.parts : [seen.dish];
}

/**
 * The plates say what is on them but not where. Each round labels every region by the network's
 * opinion, by the labels of alike regions on other plates, and by the areas that the weights imply.
 */
export function learnExemplars(
  plates: readonly WeighedPlate[],
  knowledge: Knowledge,
): PlateExemplar[] {
  const everyPatch = plates.flatMap((plate) =>
    patchesOf(plate).map((patch) => ({ patch, plate: plate.plate })),
  );
  const studies = plates.map((plate) => ({
    plate: plate.plate,
    foods: foodsOn(plate, knowledge),
    regions: patchesOf(plate).map((patch) => ({
      patch,
      names: modelNames(patch, knowledge),
      neighbours: everyPatch
        .filter((other) => other.plate !== plate.plate)
        .map((other) => ({
          patch: other.patch,
          likeness: cosine(other.patch.texture, patch.texture),
        }))
        .sort((a, b) => b.likeness - a.likeness)
        .slice(0, NEIGHBOURS),
    })),
  }));

  let labels = new Map<Patch, PlateExemplar>();
  for (let round = 0; round < ROUNDS; round++) {
    const next = new Map<Patch, PlateExemplar>();
    for (const { plate, foods, regions } of studies) {
      const affinities = regions.map(({ names, neighbours }) =>
        foods.map(({ id, ids }) => {
          const byModel = sum(
            names.filter((name) => ids.includes(name.foodId)).map((name) => name.chance),
          );
          const byOthers = sum(neighbours.map(({ patch }) => labels.get(patch)?.foods[id] ?? 0));
          return 0.01 + byModel + byOthers / NEIGHBOURS;
        }),
      );
      const areas = normalised(regions.map(({ patch }) => coverage(patch.mask)));
      const shares = sharedOut(
        affinities,
        areas,
        foods.map((food) => food.area),
      );
      regions.forEach(({ patch }, region) => {
        const held: Record<string, number> = {};
        foods.forEach(({ id }, food) => {
          const share = shares[region]?.[food] ?? 0;
          if (share > 0.05) held[id] = Math.round(((held[id] ?? 0) + share) * 100) / 100;
        });
        next.set(patch, { plate, texture: quantised(patch.texture), foods: held });
      });
    }
    labels = next;
  }
  return [...labels.values()];
}
