import { MILLILITRES_IN } from "../portion";

const UNITS = [
  ["g", /^(g|gr|grm|grams?|grammes?|gramos?|gramm)$/, 1],
  ["g", /^kg$/, 1000],
  ["ml", /^(ml|mlt)$/, 1],
  ["ml", /^cl$/, 10],
  ["ml", /^dl$/, 100],
  ["ml", /^(l|lit(re|er|ro)s?)$/, 1000],
  ["ml", /^(fl\.? ?oz|oza)$/, MILLILITRES_IN.fluidOunce ?? 0],
] as const;

/** The weight and the volume that a size such as "2 tbsp (28 g)" or "33 cl" states. */
export function amountsIn(size: string): { g?: number; ml?: number } {
  const stated = [
    ...size.toLowerCase().matchAll(/(?<![\d/.,])(\d+(?:[.,]\d+)?) ?(fl\.? ?oz|[a-z]+)/g),
  ];
  const amounts: { g?: number; ml?: number } = {};
  // In the table's order, so that the exact "355 ml" wins over the "12 fl oz" before it.
  for (const [measure, names, factor] of UNITS) {
    const digits = stated.find(([, , unit = ""]) => names.test(unit))?.[1] ?? "0";
    const amount = Number((Number(digits.replace(",", ".")) * factor).toFixed(2));
    if (amount > 0) amounts[measure] ??= amount;
  }
  return amounts;
}
