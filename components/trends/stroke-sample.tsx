import type { Stroke } from "./plot";

const SHAPES = {
  circle: "M8 4.5a3.5 3.5 0 1 0 0 7a3.5 3.5 0 0 0 0-7z",
  rect: "M4.5 4.5h7v7h-7z",
  triangle: "M4 11.5h8L8 4.5z",
  bars: "M5 3h6v10H5z",
  line: "M0 8h16",
  dashes: "M0 8h4m2 0h4m2 0h4",
};

export function StrokeSample({ stroke, hollow }: { stroke: Stroke; hollow?: boolean }) {
  const { form, marker = "circle" } = stroke;
  const colour = `var(--color-${stroke.colour})`;
  return (
    <svg aria-hidden="true" viewBox="0 0 16 16" className="size-4">
      <path
        d={SHAPES[form === "dots" || form === "marked-line" ? marker : form]}
        strokeWidth={1.5}
        style={{ stroke: colour, fill: hollow ? "none" : colour }}
      />
    </svg>
  );
}
