import { AMERICAN_STYLE, EUROPEAN_STYLE, type FoodLabel } from "../label";
import type { Cell } from "./cells";
import type { Row } from "./rows";
import { spellingsOf } from "./spellings";

/** What a label's headings say about its figures. */
export interface Layout extends Pick<FoodLabel, "per" | "measure" | "fibreApart" | "density"> {
  readonly european: boolean;
  /** Where the heading "100 g" stands across the page. */
  readonly hundredAt?: number;
  readonly servingAt?: number;
  readonly serving?: number;
  readonly servingInDoubt: boolean;
}

export function layoutOf(rows: readonly Row[]): Layout {
  const european = rows.some(
    ({ topic, words, cells }) =>
      topic === "salt" ||
      /\bkj\b/.test(words) ||
      cells.some(({ unit }) => unit === "kJ" || unit === "kcal"),
  );
  const firstFigure = rows.findIndex(isFigure);
  const headings = rows.filter((row, at) => at < firstFigure || row.topic === "serving");
  const sizes = headings.flatMap(({ cells }) => cells).flatMap((cell) => sizeIn(cell) ?? []);

  const hundred = sizes.find(({ amount }) => amount === 100);
  const style = european ? EUROPEAN_STYLE : AMERICAN_STYLE;
  const servings = european ? sizes.filter(({ amount }) => amount !== 100) : sizes;
  const stated = (measure: string) =>
    servings.find((size) => size.measure === measure && size.sure);
  const [weight, volume] = [stated("g"), stated("ml")];
  const measure = (european ? (hundred ?? weight ?? volume) : (weight ?? volume))?.measure ?? "g";
  const serving = stated(measure) ?? servings.findLast((size) => size.measure === measure);

  return {
    european,
    per: style.per,
    fibreApart: style.fibreApart,
    measure,
    hundredAt: european ? hundred?.x : undefined,
    servingAt: serving?.x,
    serving: serving?.amount,
    density: measure === "ml" && weight && volume ? weight.amount / volume.amount : undefined,
    servingInDoubt: serving ? !serving.sure || serving.confidence < 60 : !european,
  };
}

function isFigure({ topic, cells }: Row): boolean {
  if (topic === "serving" || topic === "other") return false;
  return cells.some(({ unit }) => topic !== undefined || unit === "kJ");
}

/** A weight or a volume. "(55g)" is often read as "(559)", so a bare number ending in 9 counts. */
function sizeIn(cell: Cell) {
  const { unit, digits, confidence, x } = cell;
  const sure = unit === "g" || unit === "ml";
  if (!sure && (unit || !/\d9$/.test(digits))) return undefined;
  const read =
    digits === "1009" ? 100 : spellingsOf(cell, { endsInG: !sure, decimals: 0 })[0]?.value;
  const measure = unit === "ml" ? ("ml" as const) : ("g" as const);
  return read ? { amount: read, measure, sure, confidence, x } : undefined;
}
