import type { Pixels } from "./pixels";
import { toTensor } from "./resample";
import type { ModelRuntime, Tensor } from "./runtime";

/** The model's outputs, each a grid of cells. The first three can be averaged over any region. */
export interface Pass {
  /** One channel a label. */
  readonly logits: Tensor;
  /** The log-odds that the picture holds separate foods rather than one dish. */
  readonly several: Tensor;
  /** Alike for alike foods, even those that have no label. */
  readonly embedding: Tensor;
  /** The chances of table, dishware and food. */
  readonly zones: Tensor;
  /** Unit vectors that agree within one food. */
  readonly kinship: Tensor;
}

export const ZONE = { table: 0, dishware: 1, food: 2 } as const;

export async function runModel(runtime: ModelRuntime, pixels: Pixels): Promise<Pass> {
  const { logits, several, embedding, zones, kinship } = await runtime.run(toTensor(pixels));
  if (!logits || !several || !embedding || !zones || !kinship) {
    throw new Error("The model lacks an output: it does not belong to this version of the app.");
  }
  return { logits, several, embedding, zones, kinship };
}
