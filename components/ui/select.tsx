import { ChevronDown } from "lucide-react";
import type { ComponentProps } from "react";

type Props = Omit<ComponentProps<"select">, "className"> & { readonly label: string };

/** The system's own picker, for a choice among more options than fit in view. */
export function Select({ label, ...select }: Props) {
  return (
    <span className="relative flex min-w-0 items-center">
      <select
        aria-label={label}
        className="min-h-11 w-full min-w-0 cursor-pointer appearance-none truncate rounded-full bg-well pr-10 pl-4 text-[0.9375rem] font-semibold text-ink"
        {...select}
      />
      <ChevronDown size={18} className="pointer-events-none absolute right-3.5 text-muted" />
    </span>
  );
}
