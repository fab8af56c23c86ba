import { interpret } from "../../lib/vision/interpret";
import type { Knowledge } from "../../lib/vision/knowledge";
import { type Adapter, type Calibration, UNCALIBRATED } from "../../lib/vision/manifest";
import type { Observation } from "../../lib/vision/observe";
import { sum } from "../../lib/vision/vectors";
import { fitNames } from "./adapter-fit";
import { folds, quantile } from "./statistics";
import type { WeighedPlate } from "./test-photos";
import { fitDepths, fitHeft, namedPlate } from "./weighing-fit";

export const RANGE_HOLDS = 0.8;
const INNER_FOLDS = 4;

type Kind = keyof Calibration["spread"];

/** What the user would be shown for a photo. */
export function answerTo(seen: Observation, knowledge: Knowledge) {
  const { foods, range } = interpret(seen, knowledge);
  const kcal = sum(
    foods.map((food) => (food.grams * (knowledge.food(food.foodId)?.per100g.kcal ?? 0)) / 100),
  );
  return {
    grams: sum(foods.map((food) => food.grams)),
    kcal,
    low: kcal * range.low,
    high: kcal * range.high,
    foodIds: foods.map((food) => food.foodId),
  };
}

/**
 * Learns from weighed plates what their foods look like, how deep they lie, and how wrong to expect
 * to be. Inner folds make each plate a stranger to the adapter, as a user's plate will be.
 */
export function calibrate(plates: readonly WeighedPlate[], knowledge: Knowledge): Calibration {
  const using = (calibration: Calibration, adapter: Adapter) => ({
    ...knowledge,
    calibration: { ...calibration, adapter },
  });
  const inner = folds(plates, (plate) => plate.plate, INNER_FOLDS).map(({ held, rest }) => {
    const adapter = fitNames(rest, knowledge);
    return {
      held,
      adapter,
      named: held.map((plate) => namedPlate(plate, using(UNCALIBRATED, adapter))),
    };
  });
  const measuredIn = (some: typeof inner) =>
    some.flatMap(({ named }) => named).filter(({ options }) => options.length > 0);
  const calibration = fitDepths(measuredIn(inner), knowledge);
  const heftFrom = (some: typeof inner) => fitHeft(measuredIn(some), { ...knowledge, calibration });

  const misses = inner.flatMap((fold) => {
    const stranger = using(calibration, {
      ...fold.adapter,
      heft: heftFrom(inner.filter((other) => other !== fold)),
    });
    return fold.held.map(({ seen, kcal }) => {
      const miss = (photo: Observation, kind: Kind) => {
        const answer = answerTo(photo, stranger);
        const widening = Math.log(answer.high / answer.kcal) / calibration.spread[kind];
        return { off: Math.log(kcal / answer.kcal), widening: widening || 1 };
      };
      return {
        measured: miss(seen, "measured"),
        typical: miss({ ...seen, plate: undefined }, "typical"),
      };
    });
  });
  const spreadOf = (kind: Kind) => {
    const rows = misses.map((miss) => miss[kind]);
    // The canteen's portions all run smaller than usual ones, which says nothing of other meals.
    const bias =
      kind === "typical"
        ? quantile(
            rows.map(({ off }) => off),
            0.5,
          )
        : 0;
    const reaches = rows.map(({ off, widening }) => Math.abs(off - bias) / widening);
    return Number(quantile(reaches, RANGE_HOLDS).toFixed(3));
  };
  return {
    ...calibration,
    spread: { measured: spreadOf("measured"), typical: spreadOf("typical") },
    adapter: { ...fitNames(plates, knowledge), heft: heftFrom(inner) },
  };
}
