import { polygonArea, polygonContains } from "d3-polygon";
import type { Point } from "../vision/reading";

type Outlines = readonly (readonly Point[])[];

const polygon = (outline: readonly Point[]) => outline.map(([x, y]): [number, number] => [x, y]);

export function encloses(outlines: Outlines, [x, y]: Point): boolean {
  return outlines.some(
    (outline) => outline.length > 2 && polygonContains(polygon(outline), [x, y]),
  );
}

/** As a share of the photo. */
export function areaOf(outlines: Outlines): number {
  return outlines.reduce((total, outline) => total + Math.abs(polygonArea(polygon(outline))), 0);
}
