import type { PlateLook } from "@/lib/vision/memory";

/** A plate in its own shape and colour. Size it with `className`. */
export function PlateSwatch({ look, className }: { look: PlateLook; className: string }) {
  const corners = look.shape === "round" ? "rounded-full" : "rounded-[22%]";
  return (
    <span
      aria-hidden
      style={{ background: `rgb(${look.colour.join(" ")})` }}
      className={`grid shrink-0 place-items-center border border-edge ${corners} ${className}`}
    >
      <span className={`size-2/3 border border-edge/50 ${corners}`} />
    </span>
  );
}
