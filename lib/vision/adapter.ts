import type { Adapter } from "./manifest";
import type { Patch } from "./observe";
import { dot, sigmoid } from "./vectors";

/** The adapter has half the say at this cosine to the weighed plates' centre. */
const FAMILIAR = { cosine: 0.18, steepness: 14 };

/** What the adapter's weights multiply: the patch's look, and a constant. */
export function traitsOf(patch: Patch): Float32Array {
  return Float32Array.of(...patch.look, 0.6);
}

/**
 * From 0 to 1, how much a patch resembles the weighed plates. They come from one canteen, so what
 * was learned from them fades out on a dish that looks otherwise.
 */
export function familiarity(patch: Patch, adapter: Adapter | undefined): number {
  if (!adapter) return 0;
  return sigmoid(FAMILIAR.steepness * (dot(adapter.centre, patch.look) - FAMILIAR.cosine));
}

/** The factor by which a patch that looks like this is heavier than its food's shape says. */
export function heftOf(patch: Patch, adapter: Adapter | undefined): number {
  return Math.exp(familiarity(patch, adapter) * dot(adapter?.heft ?? [], traitsOf(patch)));
}
