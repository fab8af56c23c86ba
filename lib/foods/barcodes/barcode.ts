/** A product's number in its one spelling: 8 digits for an EAN-8, and otherwise 13. */
export type Barcode = string & { readonly checked: true };

export type BarcodeProblem = "notDigits" | "wrongLength" | "wrongCheckDigit";

/**
 * Reads an EAN-13, EAN-8, UPC-A or UPC-E number, with or without spaces and leading zeros.
 * Every spelling of one product gives the same `barcode`.
 */
export function parseBarcode(text: string): { barcode: Barcode } | { problem: BarcodeProblem } {
  const digits = text.normalize("NFKC").replace(/[\s\p{Pd}]/gu, "");
  if (!/^\d*$/.test(digits)) return { problem: "notDigits" };
  const fits = /^(\d{8}|\d{12,13}|0\d{13})$/.test(digits);
  if (!fits) return { problem: "wrongLength" };
  // An EAN-8 that starts with 0 is one shop's own, so such a number is more likely a UPC-E.
  const readings = digits.startsWith("0")
    ? [expandUpcE(digits), digits]
    : [digits, expandUpcE(digits)];
  const valid = readings.find((reading) => reading !== undefined && checksOut(reading));
  if (!valid || Number(valid) === 0) return { problem: "wrongCheckDigit" };
  const bare = valid.replace(/^0+/, "");
  return { barcode: bare.padStart(bare.length <= 8 ? 8 : 13, "0") as Barcode };
}

export function barcodeIn(text: string): Barcode | undefined {
  const parsed = parseBarcode(text);
  return "barcode" in parsed ? parsed.barcode : undefined;
}

function checksOut(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, place) => Number(digit) * (place % 2 ? 3 : 1));
  return weighted.reduce((sum, term) => sum + term) % 10 === 0;
}

/** A UPC-E is a UPC-A with a run of zeros left out; its seventh digit says where. */
function expandUpcE(digits: string): string | undefined {
  if (!/^[01]\d{7}$/.test(digits)) return undefined;
  const rule = Number(digits[6]);
  const check = digits.slice(7);
  if (rule <= 2) return `${digits.slice(0, 3)}${rule}0000${digits.slice(3, 6)}${check}`;
  if (rule <= 4) return `${digits.slice(0, rule + 1)}00000${digits.slice(rule + 1, 6)}${check}`;
  return `${digits.slice(0, 6)}0000${rule}${check}`;
}
