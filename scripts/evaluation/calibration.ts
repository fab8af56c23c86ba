import { descend } from "../../lib/vision/descend";
import { coverage } from "../../lib/vision/grid";
import { helpingsIn } from "../../lib/vision/helpings";
import { scaleUnder } from "../../lib/vision/interpret";
import type { Knowledge } from "../../lib/vision/knowledge";
import { type Calibration, UNCALIBRATED } from "../../lib/vision/manifest";
import type { FoodFacts } from "../../lib/vision/memory";
import { clamp, sum } from "../../lib/vision/vectors";
import { type Extent, weigh } from "../../lib/vision/weighing";
import { learnExemplars } from "./exemplars";
import { quantile, relativeError } from "./statistics";
import type { WeighedPlate } from "./test-photos";

export const RANGE_HOLDS = 0.8;
/** Keeps the depths near their written values, so that one canteen cannot pull them far. */
const STIFFNESS = 0.04;

interface Named {
  readonly truth: WeighedPlate;
  readonly helpings: readonly { food: FoodFacts; extent: Extent }[];
}

function named(truth: WeighedPlate, knowledge: Knowledge): Named {
  const helpings = helpingsIn(truth.seen, knowledge);
  const scale = scaleUnder(helpings, truth.seen, knowledge);
  return {
    truth,
    helpings: helpings.flatMap(({ mask, names }) => {
      const food = knowledge.food(names[0]?.foodId ?? "");
      const share = coverage(mask) / coverage(truth.seen.dish.mask);
      return food ? [{ food, extent: { coverage: coverage(mask), share, scale } }] : [];
    }),
  };
}

function estimate({ helpings }: Named, knowledge: Knowledge) {
  let [grams, kcal] = [0, 0];
  for (const { food, extent } of helpings) {
    const { amount } = weigh(food, extent, knowledge);
    grams += amount;
    kcal += (amount * (food.per100g.kcal ?? 0)) / 100;
  }
  return { grams, kcal };
}

function withoutScale({ truth, helpings }: Named): Named {
  return {
    truth,
    helpings: helpings.map(({ food, extent }) => ({
      food,
      extent: { ...extent, scale: undefined },
    })),
  };
}

function fitWeighing(plates: readonly Named[], knowledge: Knowledge): Calibration {
  const foodIds = plates.flatMap((plate) => plate.helpings.map(({ food }) => food.id));
  const shapes = [...new Set(foodIds.map((id) => knowledge.shapeOf(id).name))];
  const short = (value: number) => Math.round(value * 1000) / 1000;
  const calibrationOf = ([
    trust = 0,
    heaping = 0,
    gain = 0,
    ...gains
  ]: readonly number[]): Calibration => ({
    ...UNCALIBRATED,
    trust: short(clamp(trust, 0, 0.9)),
    heaping: short(clamp(heaping, 0, 0.5)),
    gain: short(gain),
    gains: Object.fromEntries(shapes.map((shape, index) => [shape, short(gains[index] ?? 0)])),
  });
  const cost = (values: readonly number[]) => {
    const tried = { ...knowledge, calibration: calibrationOf(values) };
    const guesses = plates.map((plate) => ({ truth: plate.truth, guess: estimate(plate, tried) }));
    const error = (key: "grams" | "kcal") =>
      relativeError(guesses.map(({ truth, guess }) => [guess[key], truth[key]]));
    return (
      error("grams") + error("kcal") + STIFFNESS * sum(values.slice(3).map((gain) => gain * gain))
    );
  };
  const start = [
    UNCALIBRATED.trust,
    UNCALIBRATED.heaping,
    UNCALIBRATED.gain,
    ...shapes.map(() => 0),
  ];
  return calibrationOf(
    descend(
      cost,
      start,
      start.map(() => 0.1),
      25,
    ).values,
  );
}

/** Learns from weighed plates: what their foods look like, how deep they lie, and how wrong to expect to be. */
export function calibrate(plates: readonly WeighedPlate[], knowledge: Knowledge): Calibration {
  const exemplars = learnExemplars(plates, knowledge);
  // Named without its own exemplars, a plate is misnamed about as often as a new one would be.
  const strangers = plates.map((plate) => {
    const others = exemplars.filter((exemplar) => exemplar.plate !== plate.plate);
    return named(plate, { ...knowledge, calibration: { ...UNCALIBRATED, exemplars: others } });
  });
  const measured = strangers.filter((plate) => plate.helpings[0]?.extent.scale);
  const calibration = fitWeighing(measured, knowledge);
  const spreadOf = (group: readonly Named[]) => {
    const misses = group.map((plate) =>
      Math.abs(Math.log(plate.truth.kcal / estimate(plate, { ...knowledge, calibration }).kcal)),
    );
    return Math.round(quantile(misses, RANGE_HOLDS * (1 + 1 / group.length)) * 1000) / 1000;
  };
  return {
    ...calibration,
    spread: { measured: spreadOf(measured), typical: spreadOf(strangers.map(withoutScale)) },
    exemplars: exemplars.map(({ texture, foods }) => ({ texture, foods })),
  };
}
