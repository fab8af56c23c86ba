import { type Figure, type FoodLabel, kcalFromMacros, kcalOn } from "../label";
import { labelProblems } from "../label-problems";
import type { Word } from "./cells";
import { isSameEnergy, type Weighed, weighTable } from "./evidence";
import { type Layout, layoutOf } from "./layout";
import { rowsOf } from "./rows";
import { type Line, tableOf } from "./table";

export type LabelField = Figure | "serving";

export interface LabelReading {
  readonly label: Omit<FoodLabel, "name">;
  /** What to check against the pack: unsure, contradicted, or missing though every label has it. */
  readonly doubtful: readonly LabelField[];
  /** What another figure on the label bears out. */
  readonly confirmed: readonly LabelField[];
}

type Choice = ReadonlyMap<Line, Weighed>;

const MACROS = ["fat", "carbs", "protein"] as const;
const ON_EVERY_LABEL = ["energy", ...MACROS, "saturatedFat", "sugars", "salt"] as const;
const IMPOSSIBILITY = 6;
/** A slip in fewer grams than this is lost in the rounding of the energy. */
const SHOWS_IN_SUM = 5;

/** Makes a label of the words on it, repairing slips where its figures check one another. */
export function parseLabel(text: readonly (readonly Word[])[]): LabelReading {
  const rows = rowsOf(text);
  const layout = layoutOf(rows);
  const { lines, ratio } = weighTable(tableOf(rows, layout), layout);
  if (lines.has("salt")) lines.delete("sodium");
  const [kcal, kJ] = [lines.get("kcal")?.[0], lines.get("kJ")?.[0]];
  const energiesAgree =
    kcal && kJ && kcal.check !== "disagrees" && isSameEnergy(kcal.value, kJ.value);

  // Where kJ and kcal differ, one was misread, and the macros say which.
  const choices = (["kJ", "kcal"] as const)
    .slice(0, energiesAgree ? 1 : 2)
    .map((dropped) => new Map([...lines].filter(([line]) => line !== dropped || !(kcal && kJ))))
    .map((kept) => likeliest(kept, layout));
  const choice = cheapest(choices, layout);

  const label = labelOf(choice, layout);
  const gap = energyGap(label);
  const doubtful = new Set<LabelField>(
    ON_EVERY_LABEL.filter((f) => label.figures[f] === undefined),
  );
  const confirmed = new Set<LabelField>();
  const columnUnknown = ratio && layout.hundredAt === undefined && layout.servingAt === undefined;
  // Where one decimal mark was lost, others may be, and from both columns alike.
  const marksLost = [...choice.values()].some(({ markRestored }) => markRestored);
  for (const [line, { value, check, shaky }] of choice) {
    const figure = figureOf(line);
    const isEnergy = figure === "energy";
    const borneOut = isSummed(line) && gap !== undefined && value >= SHOWS_IN_SUM;
    const outOfSum = isSummed(line) && gap !== undefined && gap > 1;
    const mayLackMark =
      marksLost && layout.european && !isSummed(line) && /^\d{2,}$/.test(`${value}`);
    if (columnUnknown || mayLackMark) doubtful.add(figure);
    else if (check === "agrees" || (isEnergy && energiesAgree)) confirmed.add(figure);
    else if (check === "disagrees" || outOfSum) doubtful.add(figure);
    else if (shaky && !borneOut) doubtful.add(figure);
  }
  for (const figure of Object.keys(labelProblems(label))) doubtful.add(figure as Figure);

  const servingFits =
    ratio && layout.serving && Math.abs((100 * ratio) / layout.serving - 1) < 0.06;
  if (servingFits) confirmed.add("serving");
  else if (layout.servingInDoubt || (ratio && layout.serving)) doubtful.add("serving");

  const { name: _unread, ...read } = label;
  return {
    label: read,
    doubtful: [...doubtful],
    confirmed: [...confirmed].filter((f) => !doubtful.has(f)),
  };
}

/** The macros settle first: a part that is wrong in the same way would hold its whole in place. */
function likeliest(lines: ReadonlyMap<Line, readonly Weighed[]>, layout: Layout): Choice {
  const all = [...lines].flatMap(([line, each]) => each.map((one) => [line, one] as const));
  const summed = all.filter(([line]) => isSummed(line));
  const macros = improved(new Map(summed.toReversed()), summed, layout);
  return improved(new Map([...all.toReversed(), ...macros]), all, layout);
}

/** Makes the best single change until none helps. */
function improved(choice: Choice, changes: (readonly [Line, Weighed])[], layout: Layout): Choice {
  const others = changes.map((change): Choice => new Map([...choice, change]));
  const best = cheapest([choice, ...others], layout);
  return best === choice ? choice : improved(best, changes, layout);
}

function cheapest(choices: readonly Choice[], layout: Layout): Choice {
  const costs = choices.map((choice) => costOf(choice, layout));
  return choices[costs.indexOf(Math.min(...costs))] ?? new Map();
}

function isSummed(line: Line): boolean {
  return figureOf(line) === "energy" || MACROS.some((macro) => macro === line);
}

function costOf(choice: Choice, layout: Layout): number {
  const label = labelOf(choice, layout);
  const spelling = [...choice.values()].reduce((sum, { cost }) => sum + cost, 0);
  const gap = energyGap(label) ?? 0;
  const energy = gap > 1 ? 2 + 2 * Math.log(gap) : gap / 2;
  return spelling + energy + IMPOSSIBILITY * Object.keys(labelProblems(label)).length;
}

/** How far the energy is from what the macros supply; up to 1 is rounding. */
function energyGap(label: FoodLabel): number | undefined {
  const stated = kcalOn(label);
  const expected = kcalFromMacros(label.figures, label.fibreApart);
  if (stated === undefined || expected === undefined) return undefined;
  // North America rounds calories to tens and macros to whole grams.
  return Math.abs(stated - expected) / ((label.fibreApart ? 5 : 12) + 0.06 * stated);
}

function labelOf(
  choice: Choice,
  { per, measure, serving, density, fibreApart }: Layout,
): FoodLabel {
  return {
    name: "",
    per,
    measure,
    serving,
    density,
    fibreApart,
    energyUnit: choice.has("kJ") ? "kJ" : "kcal",
    saltAs: choice.has("salt") || (fibreApart && !choice.has("sodium")) ? "salt" : "sodium",
    figures: Object.fromEntries([...choice].map(([line, { value }]) => [figureOf(line), value])),
  };
}

function figureOf(line: Line): Figure {
  return line === "kcal" || line === "kJ" ? "energy" : line === "sodium" ? "salt" : line;
}
