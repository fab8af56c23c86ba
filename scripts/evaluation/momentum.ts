import type { Vector } from "../../lib/vision/vectors";

/** A row of weights that descends its gradient with momentum, and is pulled towards zero. */
export class Momentum {
  readonly weights: Float32Array;
  private readonly velocity: Float32Array;

  constructor(
    length: number,
    private readonly settings: { readonly rate: number; readonly decay: number },
  ) {
    this.weights = new Float32Array(length);
    this.velocity = new Float32Array(length);
  }

  addGradient(direction: Vector, size: number): void {
    const { velocity } = this;
    for (let i = 0; i < velocity.length; i++)
      velocity[i] = (velocity[i] ?? 0) + size * (direction[i] ?? 0);
  }

  step(): void {
    const { weights, velocity, settings } = this;
    this.addGradient(weights, settings.decay);
    for (let i = 0; i < weights.length; i++) {
      weights[i] = (weights[i] ?? 0) - settings.rate * (velocity[i] ?? 0);
      velocity[i] = 0.85 * (velocity[i] ?? 0);
    }
  }
}

/** Three decimals are plenty, and keep the manifest small. */
export function rounded(values: Vector): number[] {
  return Array.from(values, (value) => Math.round(value * 1000) / 1000);
}
