import type { Barcode } from "./barcode";
import type { Lookup } from "./open-food-facts";

/** A little longer than our server waits for Open Food Facts. */
const PATIENCE_MS = 10_000;

/** Asks our server for a product. It never rejects: a lost connection is one of the outcomes. */
export async function askForProduct(barcode: Barcode): Promise<Lookup> {
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const lookup: Lookup = await (await fetch(`/api/products/${barcode}`, { signal })).json();
    // A Wi-Fi sign-in page or a proxy may answer in our server's place.
    if (["found", "unknown", "busy"].includes(lookup.outcome)) return lookup;
  } catch {}
  return { outcome: "unreachable" };
}
