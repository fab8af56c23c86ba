import type { Barcode } from "./barcode";
import { PRODUCT_FIELDS, type Product } from "./product-label";

/** The service's documented limit on reading products, for each IP address. */
export const READS_PER_MINUTE = 15;
const MINUTE_MS = 60_000;
const PATIENCE_MS = 8000;
const FOUND_KEPT_MS = 24 * 60 * MINUTE_MS;
/** Short, since someone may add the product meanwhile. */
const MISSING_KEPT_MS = 10 * MINUTE_MS;
const MOST_KEPT = 2000;

export type Lookup =
  | { readonly outcome: "found"; readonly product: Product }
  | { readonly outcome: "unknown" | "busy" | "unreachable" };

export interface OpenFoodFactsSettings {
  readonly url: string;
  readonly userAgent: string;
}

/** Reads products from the server, since a browser may not set the User-Agent that is required. */
export function openFoodFacts({ url, userAgent }: OpenFoodFactsSettings, now = Date.now) {
  const kept = new Map<Barcode, { lookup: Promise<Lookup>; until: number }>();
  let recentReads: number[] = [];
  let quietUntil = 0;

  async function read(barcode: Barcode): Promise<Lookup> {
    const response = await fetch(`${url}/api/v2/product/${barcode}.json?fields=${PRODUCT_FIELDS}`, {
      headers: { "User-Agent": userAgent, Accept: "application/json" },
      signal: AbortSignal.timeout(PATIENCE_MS),
      cache: "no-store",
    });
    if (response.status === 429 || response.status === 503) {
      await response.body?.cancel();
      quietUntil = now() + MINUTE_MS;
      return { outcome: "busy" };
    }
    const { status, product }: Product = Object(await response.json());
    if (response.ok && status === 1 && typeof product === "object" && product) {
      return { outcome: "found", product: product as Product };
    }
    // Version 2 says so with a 404, and older ones with a 200. A proxy's 404 has no `status`.
    return { outcome: status === 0 ? "unknown" : "unreachable" };
  }

  return async function lookUp(barcode: Barcode): Promise<Lookup> {
    const known = kept.get(barcode);
    if (known && known.until > now()) return known.lookup;

    recentReads = recentReads.filter((time) => time > now() - MINUTE_MS);
    if (recentReads.length >= READS_PER_MINUTE || now() < quietUntil) return { outcome: "busy" };
    recentReads.push(now());

    const lookup = read(barcode).catch((): Lookup => ({ outcome: "unreachable" }));
    const entry = { lookup, until: now() + FOUND_KEPT_MS };
    kept.delete(barcode);
    kept.set(barcode, entry);
    const [oldest] = kept.keys();
    if (oldest && kept.size > MOST_KEPT) kept.delete(oldest);

    const { outcome } = await lookup;
    if (outcome !== "found") entry.until = outcome === "unknown" ? now() + MISSING_KEPT_MS : 0;
    return lookup;
  };
}
