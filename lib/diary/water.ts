import { ML_PER_FLUID_OUNCE, type System } from "../nutrition/measures";
import { type Bounds, isWithin } from "../nutrition/typed-number";
import type { Day } from "../store/day";
import { type Water, waterKind } from "../store/kinds/water";
import { type Entry, openRows } from "../store/record-kind";
import { liveRows, saveRecord } from "../store/records";
import type { Store } from "../store/store";

export const DRINK_ML: Bounds = { min: 10, max: 3000 };
export const MOST_WATER_A_DAY_ML = 15_000;

/** In millilitres, and round in each system's own unit. */
export const VESSELS: Record<System, { glass: number; mug: number; bottle: number }> = {
  metric: { glass: 250, mug: 350, bottle: 500 },
  imperial: {
    glass: 8 * ML_PER_FLUID_OUNCE,
    mug: 12 * ML_PER_FLUID_OUNCE,
    bottle: 20 * ML_PER_FLUID_OUNCE,
  },
};

export interface WaterDay {
  /** In the order logged. */
  readonly drinks: readonly Entry<Water>[];
  readonly millilitres: number;
}

export function totalWater(drinks: readonly Water[]): number {
  return drinks.reduce((sum, drink) => sum + drink.millilitres, 0);
}

export async function waterOn(store: Store, day: Day): Promise<WaterDay> {
  const rows = await store.run((database) =>
    liveRows(database, waterKind.name, day, day).sortBy("clock"),
  );
  const drinks = await openRows(store, waterKind, rows);
  return { drinks, millilitres: totalWater(drinks.map((drink) => drink.content)) };
}

export function hasRoomFor(drunk: WaterDay, millilitres: number): boolean {
  return drunk.millilitres + millilitres <= MOST_WATER_A_DAY_ML;
}

export async function logWater(store: Store, day: Day, millilitres: number): Promise<void> {
  if (!isWithin(millilitres, DRINK_ML)) {
    throw new RangeError(`${millilitres} ml is not a plausible drink.`);
  }
  if (!hasRoomFor(await waterOn(store, day), millilitres)) {
    throw new RangeError(`A day holds at most ${MOST_WATER_A_DAY_ML} ml of water.`);
  }
  await saveRecord(store, waterKind, { id: crypto.randomUUID(), day, content: { millilitres } });
}
