import { turnFor } from "./orientation";
import { type Size, shrunkTo } from "./size";

export type Picture = ImageBitmap | OffscreenCanvas;

/** A white canvas, which is what transparent parts then show. Held in memory, as we read it back. */
function blankCanvas({ width, height }: Size): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no memory left for a canvas.");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  return context;
}

/** By halves: in one step, browsers skip pixels and fine textures such as rice turn to noise. */
export function shrink(picture: Picture, longest: number): OffscreenCanvasRenderingContext2D {
  const goal = shrunkTo(picture, longest);
  let source = picture;
  while (true) {
    const half = Math.ceil(Math.max(source.width, source.height) / 2);
    const size = half > longest ? shrunkTo(source, half) : goal;
    const context = blankCanvas(size);
    context.drawImage(source, 0, 0, size.width, size.height);
    if (size === goal) return context;
    source = context.canvas;
  }
}

export function upright(canvas: OffscreenCanvas, orientation: number): OffscreenCanvas {
  const turn = turnFor(orientation);
  if (!turn) return canvas;
  const { width, height } = canvas;
  const size = turn[0] === 0 ? { width: height, height: width } : { width, height };
  const context = blankCanvas(size);
  context.setTransform(...turn, size.width / 2, size.height / 2);
  context.drawImage(canvas, -width / 2, -height / 2);
  return context.canvas;
}
