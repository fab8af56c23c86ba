export type Vector = ArrayLike<number>;

export function dot(a: Vector, b: Vector): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += (a[i] ?? 0) * (b[i] ?? 0);
  return total;
}

export function unit(vector: Vector): Float32Array {
  const length = Math.sqrt(dot(vector, vector)) || 1;
  return Float32Array.from(vector).map((value) => value / length);
}

export function cosine(a: Vector, b: Vector): number {
  return dot(a, b) / (Math.sqrt(dot(a, a) * dot(b, b)) || 1);
}

export function sum(values: Vector): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i] ?? 0;
  return total;
}

export function weightedMean(parts: readonly (readonly [Vector, weight: number])[]): Float32Array {
  const mean = new Float32Array(parts[0]?.[0].length ?? 0);
  const total = sum(parts.map(([, weight]) => weight)) || 1;
  for (const [vector, weight] of parts) {
    for (let i = 0; i < mean.length; i++) {
      mean[i] = (mean[i] ?? 0) + ((vector[i] ?? 0) * weight) / total;
    }
  }
  return mean;
}

export function indexOfMost(values: Vector): number {
  let best = 0;
  for (let i = 1; i < values.length; i++) if ((values[i] ?? 0) > (values[best] ?? 0)) best = i;
  return best;
}

export function softmax(logits: Vector, temperature = 1): Float32Array {
  const most = logits[indexOfMost(logits)] ?? 0;
  const weights = Float32Array.from(logits).map((logit) => Math.exp((logit - most) / temperature));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

export function sigmoid(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

export function logOdds(chance: number): number {
  const safe = clamp(chance, 1e-4, 1 - 1e-4);
  return Math.log(safe / (1 - safe));
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** A direction as small whole numbers, which store compactly and compare just as well. */
export function quantised(vector: Vector): number[] {
  const peak = Math.max(...Array.from(vector, Math.abs)) || 1;
  return Array.from(vector, (value) => Math.round((value / peak) * 127) || 0);
}
