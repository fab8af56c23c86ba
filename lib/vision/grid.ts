import { contours } from "d3-contour";
import type { Frame } from "./pixels";
import type { Point } from "./reading";
import type { Tensor } from "./runtime";
import { clamp, dot, indexOfMost, sum } from "./vectors";

/** A value for each cell of a coarse grid over the photo, row by row. A mask's run from 0 to 1. */
export interface Grid {
  readonly values: Float32Array;
  readonly columns: number;
  readonly rows: number;
}

/** One channel of a model output. */
export function channel({ data, dims }: Tensor, index: number): Grid {
  const [, , rows = 0, columns = 0] = dims;
  const cells = rows * columns;
  return { values: data.subarray(index * cells, (index + 1) * cells), columns, rows };
}

export function mapGrid(grid: Grid, value: (old: number, cell: number) => number): Grid {
  return { ...grid, values: grid.values.map(value) };
}

export function centreOf({ columns, rows }: Grid, cell: number): Point {
  return [((cell % columns) + 0.5) / columns, (Math.floor(cell / columns) + 0.5) / rows];
}

export function cellAt({ columns, rows }: Grid, [x, y]: Point): number {
  const along = (fraction: number, count: number) =>
    clamp(Math.floor(fraction * count), 0, count - 1);
  return along(y, rows) * columns + along(x, columns);
}

/** The share of the photo that a mask covers. */
export function coverage(mask: Grid): number {
  return sum(mask.values) / mask.values.length;
}

/** Each channel of a model output, averaged over the mask or over everything. */
export function pool(output: Tensor, mask?: Grid): Float32Array {
  const first = channel(output, 0);
  const weights = new Float32Array(first.values.length).fill(mask ? 1e-6 : 1);
  mask?.values.forEach((value, cell) => {
    const coarse = cellAt(first, centreOf(mask, cell));
    weights[coarse] = (weights[coarse] ?? 0) + value;
  });
  const total = sum(weights);
  return new Float32Array(output.dims[1] ?? 0).map(
    (_, index) => dot(channel(output, index).values, weights) / total,
  );
}

/** Each cell averaged with its neighbours, itself counting most. */
export function smoothed(grid: Grid): Grid {
  const { values, columns, rows } = grid;
  return mapGrid(grid, (_, cell) => {
    let total = 0;
    for (let down = -1; down <= 1; down++) {
      const row = clamp(Math.floor(cell / columns) + down, 0, rows - 1);
      for (let across = -1; across <= 1; across++) {
        const column = clamp((cell % columns) + across, 0, columns - 1);
        total += (values[row * columns + column] ?? 0) * (down ? 1 : 2) * (across ? 1 : 2);
      }
    }
    return total / 16;
  });
}

/** The cells inside the mask that can be reached from `start` without leaving it. */
export function connectedTo(mask: Grid, start: number): Grid {
  const { values, columns } = mask;
  const reached = new Set([start]);
  for (const cell of reached) {
    const column = cell % columns;
    const beside = [column > 0 ? cell - 1 : -1, column < columns - 1 ? cell + 1 : -1];
    for (const next of [cell - columns, cell + columns, ...beside]) {
      if ((values[next] ?? 0) > 0.5) reached.add(next);
    }
  }
  return mapGrid(mask, (_, cell) => Number(reached.has(cell)));
}

/** The outer edge of each patch of the mask, running between cells where its values say so. */
export function edgesOf({ values, columns, rows }: Grid): Point[][] {
  const { coordinates } = contours().size([columns, rows]).contour(Array.from(values), 0.5);
  return coordinates.map(([outer = []]) =>
    outer.map(([x = 0, y = 0]): Point => [x / columns, y / rows]),
  );
}

/** The frame that holds the mask, but for stray cells at its sides. */
export function extentOf(mask: Grid): Frame {
  const inside = [...mask.values.keys()].filter((cell) => (mask.values[cell] ?? 0) > 0.5);
  const span = (axis: 0 | 1, cells: number) => {
    const places = inside.map((cell) => centreOf(mask, cell)[axis]).sort((a, b) => a - b);
    const stray = Math.floor(places.length * 0.015);
    const start = (places[stray] ?? 0.5) - 0.5 / cells;
    return [start, (places.at(-1 - stray) ?? 0.5) + 0.5 / cells - start] as const;
  };
  const [left, width] = span(0, mask.columns);
  const [top, height] = span(1, mask.rows);
  return { left, top, width, height };
}

/** The point of a mask that has the most of it all around. */
export function deepestPoint(mask: Grid): Point {
  let depth = mask;
  for (let round = 0; round < 8; round++) depth = smoothed(depth);
  const fromFrame = (cell: number) =>
    Math.min(0.15, ...centreOf(mask, cell).map((at) => Math.min(at, 1 - at)));
  const inside = depth.values.map(
    (value, cell) => value * (mask.values[cell] ?? 0) * fromFrame(cell),
  );
  return centreOf(mask, indexOfMost(inside));
}
