import type { ComponentProps } from "react";

/** A one-tap choice. Give it `aria-pressed` when it can be the current one. */
export function Chip({ className = "", ...button }: ComponentProps<"button">) {
  return (
    <button
      type="button"
      className={`inline-flex min-h-11 max-w-full items-center gap-1.5 rounded-full border border-line bg-card px-3 py-1 text-left text-sm font-medium transition hover:bg-well active:scale-[0.97] aria-pressed:border-accent aria-pressed:bg-accent-wash aria-pressed:font-semibold ${className}`}
      {...button}
    />
  );
}
