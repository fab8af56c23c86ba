import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";

/** A way to log that sits beside the shutter. */
export function SideButton(props: ComponentProps<"button"> & { readonly icon: LucideIcon }) {
  const { icon: Icon, children, ...button } = props;
  return (
    <button
      type="button"
      className="group flex flex-col items-center gap-1.5 rounded-2xl text-sm leading-tight font-medium disabled:opacity-40"
      {...button}
    >
      <span className="grid size-13 place-items-center rounded-full bg-well transition group-hover:bg-line">
        <Icon size={22} />
      </span>
      {children}
    </button>
  );
}
