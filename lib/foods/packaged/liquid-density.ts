import type { Nutrients } from "../../nutrition/nutrients";

const WATER = 0.998;
/** The millilitres that a gram takes up once dissolved or dispersed. */
const VOLUME = { carbs: 0.62, protein: 0.73, fat: 1.087, salt: 0.33 } as const;
const SALT_GRAMS_PER_SODIUM_MG = 0.0025;

/** Grams per millilitre of a liquid, from what 100 ml of it holds; the rest is taken for water. */
export function liquidDensity({ carbs = 0, protein = 0, fat = 0, sodium = 0 }: Nutrients): number {
  const salt = sodium * SALT_GRAMS_PER_SODIUM_MG;
  const volume =
    carbs * VOLUME.carbs + protein * VOLUME.protein + fat * VOLUME.fat + salt * VOLUME.salt;
  const weight = carbs + protein + fat + salt + Math.max(0, 100 - volume) * WATER;
  // A rounded label can claim more oil than fits in 100 ml.
  return Number((weight / Math.max(100, volume)).toFixed(3));
}
