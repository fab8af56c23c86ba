import * as z from "zod/mini";

/** How a group of foods lies on a plate; see models/training/shapes.toml. */
const shapeSchema = z.object({
  depth: z.number(),
  density: z.number(),
  side: z.boolean(),
  contained: z.boolean(),
  foods: z.array(z.string()),
});

/** Linear corrections learned from weighed plates, over the traits in adapter.ts. */
const adapterSchema = z.object({
  centre: z.array(z.number()),
  /** For each food, the weights that shift its logit. It need not be one of the network's labels. */
  names: z.record(z.string(), z.array(z.number())),
  heft: z.array(z.number()),
});

/** What `npm run calibrate` fits to weighed plates. */
const calibrationSchema = z.object({
  /** How far a fully seen plate's measurement outweighs the usual portion, from 0 to 1. */
  trust: z.number(),
  /** A heap's depth grows with its area to this power. */
  heaping: z.number(),
  /** Logarithms of corrections to the depths: one for all, and one for each shape. */
  gain: z.number(),
  gains: z.record(z.string(), z.number()),
  /** How far the true calories lie from the estimate, as a logarithm, four times in five. */
  spread: z.object({ measured: z.number(), typical: z.number() }),
  adapter: z.optional(adapterSchema),
});

const manifestSchema = z.object({
  version: z.string(),
  labels: z.array(z.string()),
  /** Labels that the backbone was never trained on, which the learning test uses. */
  unseen: z.array(z.string()),
  shapes: z.record(z.string(), shapeSchema),
  knownAnswer: z.record(z.string(), z.array(z.number())),
  calibration: z.optional(calibrationSchema),
});

export type Shape = z.infer<typeof shapeSchema>;
export type Adapter = z.infer<typeof adapterSchema>;
export type Calibration = z.infer<typeof calibrationSchema>;
export type ModelManifest = z.infer<typeof manifestSchema>;

export const NOT_FOOD = "not-food";

/** Where fitting starts, and what a freshly exported model runs on until then. */
export const UNCALIBRATED: Calibration = {
  trust: 0.75,
  heaping: 0.2,
  gain: 0,
  gains: {},
  spread: { measured: 0.6, typical: 0.8 },
};

export function parseManifest(json: unknown): ModelManifest {
  return manifestSchema.parse(json);
}
