import { descend } from "./descend";
import type { PlateLook } from "./memory";
import type { Point } from "./reading";

/** A plate's edge as the camera sees it: an ellipse or a rounded rectangle, in grid cells. */
export interface Rim {
  readonly shape: PlateLook["shape"];
  readonly x: number;
  readonly y: number;
  /** Half-axes, before the turn. */
  readonly across: number;
  readonly down: number;
  /** Radians. */
  readonly turn: number;
}

/** Points further than this many cells from the rim belong to something else, such as a fork. */
export const ON_RIM = 0.9;
/** Most plates are round, so a square one has to fit this much better. */
const SQUARE_HANDICAP = 1.25;
/** A short arc fits many ellipses; this pulls them towards a plate seen from above. */
const UPRIGHT_PULL = 8;

/** The radius, as a share of the half-axes, in the direction (u, v): a circle or a squircle. */
function reach(shape: Rim["shape"], u: number, v: number): number {
  const [uu, vv] = [u * u, v * v];
  return shape === "round" ? Math.sqrt(uu + vv) : Math.cbrt(Math.sqrt(uu * uu * uu + vv * vv * vv));
}

/** How many cells outside the rim a point lies; negative inside it. */
export function beyondRim(rim: Rim): (point: Point) => number {
  const [cos, sin] = [Math.cos(rim.turn), Math.sin(rim.turn)];
  return (point) => {
    const dx = point[0] - rim.x;
    const dy = point[1] - rim.y;
    const u = (dx * cos + dy * sin) / rim.across;
    const v = (dy * cos - dx * sin) / rim.down;
    return Math.sqrt(dx * dx + dy * dy + 1e-6) * (1 - 1 / (reach(rim.shape, u, v) + 1e-6));
  };
}

export function rimPoints(rim: Rim, count: number): Point[] {
  const [cos, sin] = [Math.cos(rim.turn), Math.sin(rim.turn)];
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count;
    const radius = 1 / reach(rim.shape, Math.cos(angle), Math.sin(angle));
    const u = Math.cos(angle) * radius * rim.across;
    const v = Math.sin(angle) * radius * rim.down;
    return [rim.x + u * cos - v * sin, rim.y + u * sin + v * cos];
  });
}

/**
 * The rim that passes closest to most of the points, starting from a box around them. The search
 * moves each side of the box alone, so that a side can run out of the photo while the others stay.
 */
export function fitRim(
  edge: readonly Point[],
  box: readonly [left: number, top: number, right: number, bottom: number],
): Rim {
  const attempt = (shape: Rim["shape"], firstTurn: number) => {
    const rimOf = ([
      left = 0,
      top = 0,
      right = 0,
      bottom = 0,
      turn = 0,
    ]: readonly number[]): Rim => ({
      shape,
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      across: Math.max(1, (right - left) / 2),
      down: Math.max(1, (bottom - top) / 2),
      turn,
    });
    const misfit = (values: readonly number[]) => {
      const rim = rimOf(values);
      const beyond = beyondRim(rim);
      let total = UPRIGHT_PULL * Math.log(rim.across / rim.down) ** 2;
      for (const point of edge) total += Math.log1p(((2 * beyond(point)) / ON_RIM) ** 2);
      return total;
    };
    const { values, cost } = descend(misfit, [...box, firstTurn], [1, 1, 1, 1, 0.15], 24);
    return { rim: rimOf(values), cost: shape === "square" ? cost * SQUARE_HANDICAP : cost };
  };
  const fits = [attempt("round", 0), attempt("square", 0), attempt("square", Math.PI / 4)];
  return fits.reduce((best, next) => (next.cost < best.cost ? next : best)).rim;
}
