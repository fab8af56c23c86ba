import {
  cellAt,
  centreOf,
  channel,
  connectedTo,
  coverage,
  type Grid,
  mapGrid,
  smoothed,
} from "./grid";
import type { Point } from "./reading";
import type { Tensor } from "./runtime";
import { dot, indexOfMost, unit, weightedMean } from "./vectors";

/** Cells whose kinship agrees above this are one region. It splits eagerly: names rejoin a food. */
const KIN = 0.9;
const MOST_REGIONS = 6;
/** Anything smaller than this share of the food is a garnish, and joins its nearest kin. */
const SMALLEST_SHARE = 0.04;
const SEEDS = 48;

/** A heap that the frame cuts off, and is under this share of the food, is on another plate. */
const NEIGHBOUR_SHARE = 0.12;

const SPOT_KIN = 0.88;
/** A tapped food reaches at least, and at most, this many cells from the finger. */
const SPOT_CELLS = { least: 1.5, most: 8 };

function vectorsOf(kinship: Tensor): Float32Array[] {
  const cells = channel(kinship, 0).values.length;
  return Array.from({ length: cells }, (_, cell) =>
    new Float32Array(kinship.dims[1] ?? 0).map(
      (_, index) => kinship.data[index * cells + cell] ?? 0,
    ),
  );
}

function heartOf(vectors: readonly Float32Array[]): Float32Array {
  return unit(weightedMean(vectors.map((vector) => [vector, 1])));
}

/** Mean shift: takes the densest cluster, then the densest of what is left, and so on. */
function clusterHearts(vectors: readonly Float32Array[]): Float32Array[] {
  const hearts: Float32Array[] = [];
  let left = vectors;
  while (hearts.length < MOST_REGIONS && left.length > 0) {
    const kinOf = (heart: Float32Array) => left.filter((vector) => dot(vector, heart) > KIN);
    const every = Math.ceil(left.length / SEEDS);
    const clusters = left.filter((_, index) => index % every === 0).map(kinOf);
    const densest = clusters[indexOfMost(clusters.map((cluster) => cluster.length))] ?? [];
    const heart = heartOf(kinOf(heartOf(densest)));
    const members = new Set(kinOf(heart));
    if (hearts.length > 0 && members.size < Math.max(4, SMALLEST_SHARE * vectors.length)) break;
    hearts.push(heart);
    left = left.filter((vector) => !members.has(vector));
  }
  return hearts;
}

/** The food, less what pokes in from the plates beside it. */
export function withoutNeighbours(food: Grid): Grid {
  const { columns, rows } = food;
  const small = NEIGHBOUR_SHARE * coverage(food);
  const unvisited = food.values.slice();
  let kept = food;
  for (const cell of unvisited.keys()) {
    const atFrame = (cell + 1) % columns < 2 || cell < columns || cell >= (rows - 1) * columns;
    if (!atFrame || (unvisited[cell] ?? 0) <= 0.5) continue;
    const heap = connectedTo(food, cell);
    for (const [other, inside] of heap.values.entries()) if (inside) unvisited[other] = 0;
    if (coverage(heap) < small)
      kept = mapGrid(kept, (share, other) => (heap.values[other] ? 0 : share));
  }
  return kept;
}

/** Shares the food out into one mask a food. */
export function findRegions(food: Grid, kinship: Tensor): Grid[] {
  const vectors = vectorsOf(kinship);
  const hearts = clusterHearts(vectors.filter((_, cell) => (food.values[cell] ?? 0) > 0.5));
  const claims = hearts.map((heart) =>
    smoothed(mapGrid(food, (_, cell) => dot(vectors[cell] ?? [], heart))),
  );
  const owners = vectors.map((_, cell) =>
    indexOfMost(claims.map(({ values }) => values[cell] ?? 0)),
  );
  return hearts
    .map((_, region) => mapGrid(food, (share, cell) => (owners[cell] === region ? share : 0)))
    .filter((mask) => mask.values.some((share) => share > 0.5));
}

/** The patch around a tapped point. The user says that food is there, whatever the model thought. */
export function regionAt(food: Grid, kinship: Tensor, point: Point): Grid {
  const vectors = vectorsOf(kinship);
  const tapped = cellAt(food, point);
  const foodEnough = Math.min(0.5, (food.values[tapped] ?? 0) * 0.6);
  const alike = mapGrid(food, (share, cell) => {
    const [x, y] = centreOf(food, cell);
    const away = Math.hypot((x - point[0]) * food.columns, (y - point[1]) * food.rows);
    const kin = dot(vectors[cell] ?? [], vectors[tapped] ?? []) > SPOT_KIN;
    return Number(away < SPOT_CELLS.least || (away < SPOT_CELLS.most && kin && share > foodEnough));
  });
  return connectedTo(alike, tapped);
}
