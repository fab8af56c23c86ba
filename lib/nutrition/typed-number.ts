export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/**
 * Reads a number as people type it in any language: a comma or a point is the decimal mark,
 * spaces group digits, and full-width digits count.
 *
 * "1,500" is one and a half in Paris and fifteen hundred in London. It is read whichever way
 * falls within `bounds`, and by the habit of `locale` when both do.
 */
export function parseTypedNumber(text: string, locale: string, bounds: Bounds): number | undefined {
  const plain = text
    .normalize("NFKC")
    .replace(/[\s'’]/g, "")
    .replace("。", ".")
    .replace("−", "-");
  const readings = decimalMarks(locale).flatMap((mark) => readWith(mark, plain) ?? []);
  return readings.find((value) => isWithin(value, bounds)) ?? readings[0];
}

export function isWithin(value: number, { min, max }: Bounds): boolean {
  return value >= min && value <= max;
}

/** A number for a field: never grouped, so that it reads back the same in every language. */
export function formatTypedNumber(value: number, locale: string): string {
  return value.toLocaleString(locale, { useGrouping: false, maximumFractionDigits: 2 });
}

function decimalMarks(locale: string): ("." | ",")[] {
  return (0.5).toLocaleString(locale).includes(",") ? [",", "."] : [".", ","];
}

function readWith(mark: "." | ",", text: string): number | undefined {
  const group = mark === "." ? "," : ".";
  const shape = new RegExp(`^-?(\\d*|[1-9]\\d{0,2}([${group}]\\d{3})+)([${mark}]\\d*)?$`);
  if (!shape.test(text) || !/\d/.test(text)) return undefined;
  return Number(text.replaceAll(group, "").replace(mark, "."));
}
