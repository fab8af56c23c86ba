import type { Word } from "./cells";
import { type LabelField, type LabelReading, parseLabel } from "./parse-label";
import type { View } from "./picture/clean-page";

/** Reads the words in one view of the photo, line by line. */
export type ReadView = (view: View) => Promise<Word[][]>;

const LETTER_SIZES = [26, 19, 34] as const;
/** A phone held flat over a table often saves its photo sideways. */
const QUARTER_TURNS = [0, 1, 3, 2] as const;
/** With fewer it is some other text that happens to name a nutrient. */
const FEWEST_FIGURES = 3;

/** Reads a label, and again at other sizes while anything is in doubt. Nothing if there is none. */
export async function readLabel(readView: ReadView): Promise<LabelReading | undefined> {
  const [firstSize, ...otherSizes] = LETTER_SIZES;
  for (const quarterTurns of QUARTER_TURNS) {
    let reading = parseLabel(await readView({ letterSize: firstSize, quarterTurns }));
    if (countOf(reading) === 0) continue;
    for (const letterSize of otherSizes) {
      if (reading.doubtful.length === 0) break;
      reading = merged(reading, parseLabel(await readView({ letterSize, quarterTurns })));
    }
    if (countOf(reading) >= FEWEST_FIGURES) return withDoubtSpread(reading);
  }
  return undefined;
}

/** The better of two readings, with the other's word on whatever that one is surer of. */
export function merged(first: LabelReading, second: LabelReading): LabelReading {
  const worth = (reading: LabelReading) => countOf(reading) - reading.doubtful.length;
  const [best, other] = worth(second) > worth(first) ? [second, first] : [first, second];
  if (best.label.per !== other.label.per) return best;

  let { label } = best;
  const doubtful = new Set(best.doubtful);
  const confirmed = new Set(best.confirmed);
  for (const field of ["serving", ...Object.keys(other.label.figures)] as LabelField[]) {
    const [ours, theirs] = [sureness(best, field), sureness(other, field)];
    const differ = amountIn(best, field) !== amountIn(other, field);
    if (theirs === ours && ours === SURENESS.read && differ) doubtful.add(field);
    if (theirs <= ours) continue;
    label = withField(label, field, other.label);
    if (theirs === SURENESS.doubtful) doubtful.add(field);
    else doubtful.delete(field);
    if (theirs === SURENESS.confirmed) confirmed.add(field);
  }
  return { label, doubtful: [...doubtful], confirmed: [...confirmed] };
}

/** A photo that hides the energy or a macro is a poor one: nothing unconfirmed can be trusted. */
function withDoubtSpread(reading: LabelReading): LabelReading {
  const summed = ["energy", "fat", "carbs", "protein"] as const;
  if (summed.every((figure) => amountIn(reading, figure) !== undefined)) return reading;
  const figures = Object.keys(reading.label.figures) as LabelField[];
  const unconfirmed = figures.filter((figure) => !reading.confirmed.includes(figure));
  return { ...reading, doubtful: [...new Set([...reading.doubtful, ...unconfirmed])] };
}

const SURENESS = { missing: 0, doubtful: 1, read: 2, confirmed: 3 } as const;

function sureness(reading: LabelReading, field: LabelField): number {
  if (amountIn(reading, field) === undefined) return SURENESS.missing;
  if (reading.doubtful.includes(field)) return SURENESS.doubtful;
  return reading.confirmed.includes(field) ? SURENESS.confirmed : SURENESS.read;
}

function amountIn({ label }: LabelReading, field: LabelField): number | undefined {
  return field === "serving" ? label.serving : label.figures[field];
}

/** A figure brings its unit along. */
function withField(label: LabelReading["label"], field: LabelField, from: LabelReading["label"]) {
  if (field === "serving") return { ...label, serving: from.serving, measure: from.measure };
  return {
    ...label,
    figures: { ...label.figures, [field]: from.figures[field] },
    ...(field === "energy" && { energyUnit: from.energyUnit }),
    ...(field === "salt" && { saltAs: from.saltAs }),
  };
}

function countOf({ label }: LabelReading): number {
  return Object.keys(label.figures).length;
}
