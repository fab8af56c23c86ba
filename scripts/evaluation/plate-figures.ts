import type { Knowledge } from "../../lib/vision/knowledge";
import { sum } from "../../lib/vision/vectors";
import { answerTo, calibrate, RANGE_HOLDS } from "./calibration";
import type { Figure } from "./figure";
import { foodIdsOf } from "./ingredient-names";
import { folds, mean, quantile, relativeError, shareOf } from "./statistics";
import type { WeighedPlate } from "./test-photos";

const FOLDS = 5;
const MAIN_SHARE = 0.15;

type Answer = ReturnType<typeof answerTo>;
type Answered = { readonly truth: WeighedPlate; readonly answer: Answer };

function mainFoods(plate: WeighedPlate): (readonly string[])[] {
  return plate.ingredients
    .filter(({ grams }) => grams >= MAIN_SHARE * plate.grams)
    .map(({ name }) => foodIdsOf(name));
}

/** The same answer for every photo: the average plate, and its three commonest foods. */
function blindAnswer(plates: readonly WeighedPlate[]): Answer {
  const energies = plates.map((plate) => plate.kcal);
  const mains = plates.flatMap(mainFoods).map(([id = ""]) => id);
  const count = (id: string) => mains.filter((other) => other === id).length;
  return {
    grams: mean(plates.map((plate) => plate.grams)),
    kcal: mean(energies),
    low: quantile(energies, (1 - RANGE_HOLDS) / 2),
    high: quantile(energies, (1 + RANGE_HOLDS) / 2),
    foodIds: [...new Set(mains)].sort((a, b) => count(b) - count(a)).slice(0, 3),
  };
}

function scores(rows: readonly Answered[]) {
  const mains = rows.flatMap(({ truth, answer }) =>
    mainFoods(truth).map((ids) => ({ ids, answer })),
  );
  return {
    kcal: relativeError(rows.map(({ truth, answer }) => [answer.kcal, truth.kcal])),
    grams: relativeError(rows.map(({ truth, answer }) => [answer.grams, truth.grams])),
    inRange: shareOf(
      rows,
      ({ truth, answer }) => answer.low <= truth.kcal && truth.kcal <= answer.high,
    ),
    width:
      sum(rows.map(({ answer }) => answer.high - answer.low)) /
      sum(rows.map(({ truth }) => truth.kcal)),
    named: shareOf(mains, ({ ids, answer }) => ids.some((id) => answer.foodIds.includes(id))),
    items: mean(rows.map(({ answer }) => answer.foodIds.length)),
  };
}

/** Every plate is scored by a calibration fitted to the other four folds, never the shipped one. */
export function plateFigures(plates: readonly WeighedPlate[], knowledge: Knowledge): Figure[] {
  const rows = folds(plates, (plate) => plate.plate, FOLDS).flatMap(({ held, rest }) => {
    const fitted = { ...knowledge, calibration: calibrate(rest, knowledge) };
    const blind = blindAnswer(rest);
    return held.map((truth) => ({
      truth,
      blind,
      full: answerTo(truth.seen, fitted),
      flat: answerTo({ ...truth.seen, plate: undefined }, fitted),
    }));
  });
  const scoresOf = (kind: "full" | "flat" | "blind") =>
    scores(rows.map((row) => ({ truth: row.truth, answer: row[kind] })));
  const [full, flat, blind] = [scoresOf("full"), scoresOf("flat"), scoresOf("blind")];
  const beside = (key: keyof typeof full) => ({ value: full[key], trivial: blind[key] });
  return [
    {
      key: "kcalError",
      title: "Plates: calorie error",
      ...beside("kcal"),
      target: { most: 0.25 },
      better: "lower",
    },
    { key: "kcalErrorNoGeometry", title: "  without geometry", value: flat.kcal },
    {
      key: "gramsError",
      title: "Plates: weight error",
      ...beside("grams"),
      target: { most: 0.2 },
      better: "lower",
    },
    { key: "gramsErrorNoGeometry", title: "  without geometry", value: flat.grams },
    {
      key: "plateFound",
      title: "Plates: rim found",
      value: shareOf(plates, ({ seen }) => Boolean(seen.plate)),
    },
    {
      key: "inRange",
      title: "Plates: truth inside the calorie range",
      ...beside("inRange"),
      target: { least: 0.75, most: 0.85 },
      better: "on-target",
    },
    {
      key: "rangeWidth",
      title: "  its width over the mean calories",
      ...beside("width"),
      better: "lower",
    },
    {
      key: "mainFoodsNamed",
      title: "Plates: main foods named",
      ...beside("named"),
      target: { least: 0.55 },
      better: "higher",
    },
    {
      key: "items",
      title: "  items a plate",
      ...beside("items"),
      target: { most: 3 },
      better: "on-target",
      count: true,
    },
  ];
}
