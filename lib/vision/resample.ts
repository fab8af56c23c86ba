import { type Frame, type Pixels, WHOLE } from "./pixels";
import type { Tensor } from "./runtime";

interface Taps {
  readonly first: number;
  readonly weights: Float32Array;
}

/** A triangle filter, as wide as the reduction, so that shrinking does not alias. */
function tapsAlong(start: number, length: number, limit: number, outputs: number): Taps[] {
  const step = length / outputs;
  const reach = Math.max(1, step * 0.75);
  return Array.from({ length: outputs }, (_, index) => {
    const centre = Math.min(limit - 1, Math.max(0, start + (index + 0.5) * step - 0.5));
    const first = Math.max(0, Math.ceil(centre - reach));
    const weights = new Float32Array(Math.min(limit - 1, Math.floor(centre + reach)) - first + 1);
    let total = 0;
    for (let i = 0; i < weights.length; i++) {
      const weight = 1 - Math.abs(first + i - centre) / reach;
      weights[i] = weight;
      total += weight;
    }
    return { first, weights: weights.map((weight) => weight / total) };
  });
}

/** The `frame` of a picture, stretched to the given size. */
export function resample(
  from: Pixels,
  width: number,
  height: number,
  frame: Frame = WHOLE,
): Pixels {
  const columns = tapsAlong(frame.left * from.width, frame.width * from.width, from.width, width);
  const rows = tapsAlong(frame.top * from.height, frame.height * from.height, from.height, height);
  const source = from.data;
  const left = (columns[0]?.first ?? 0) * 4;
  const last = columns.at(-1);
  const right = last ? (last.first + last.weights.length) * 4 : 0;
  const line = new Float32Array(from.width * 4);
  const data = new Uint8ClampedArray(width * height * 4);
  let out = 0;
  for (const row of rows) {
    line.fill(0);
    for (let tap = 0; tap < row.weights.length; tap++) {
      const weight = row.weights[tap] ?? 0;
      const offset = (row.first + tap) * from.width * 4;
      for (let i = left; i < right; i++)
        line[i] = (line[i] ?? 0) + weight * (source[offset + i] ?? 0);
    }
    for (const { first, weights } of columns) {
      let red = 0;
      let green = 0;
      let blue = 0;
      for (let tap = 0, i = first * 4; tap < weights.length; tap++, i += 4) {
        const weight = weights[tap] ?? 0;
        red += weight * (line[i] ?? 0);
        green += weight * (line[i + 1] ?? 0);
        blue += weight * (line[i + 2] ?? 0);
      }
      data[out++] = red;
      data[out++] = green;
      data[out++] = blue;
      data[out++] = 255;
    }
  }
  return { data, width, height };
}

/** The model's input: three planes, scaled as the backbone was trained. */
export function toTensor({ data, width, height }: Pixels): Tensor {
  const count = width * height;
  const planes = new Float32Array(count * 3);
  for (let channel = 0; channel < 3; channel++) {
    for (let i = 0; i < count; i++) {
      planes[channel * count + i] = ((data[i * 4 + channel] ?? 0) - 127) / 128;
    }
  }
  return { data: planes, dims: [1, 3, height, width] };
}

/** The largest square in the middle of a picture. */
export function centreSquare({ width, height }: Pixels): Frame {
  const side = Math.min(width, height);
  return centredOn([0.5, 0.5], side / width, side / height);
}

/** A frame of the given size around a point, moved or cut to stay inside the picture. */
export function centredOn([x, y]: readonly [number, number], across: number, down: number): Frame {
  const width = Math.min(1, across);
  const height = Math.min(1, down);
  return {
    left: Math.min(1 - width, Math.max(0, x - width / 2)),
    top: Math.min(1 - height, Math.max(0, y - height / 2)),
    width,
    height,
  };
}
