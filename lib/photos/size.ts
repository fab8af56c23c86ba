export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The same shape with no side over `longest`. Never enlarges. */
export function shrunkTo({ width, height }: Size, longest: number): Size {
  const scale = Math.min(1, longest / Math.max(width, height));
  return {
    width: Math.max(1, Math.round(width * scale)),
    height: Math.max(1, Math.round(height * scale)),
  };
}
