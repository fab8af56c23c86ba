import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import { type ButtonStyle, buttonStyle } from "./button-style";

type Props = ComponentProps<"button"> & ButtonStyle & { readonly icon?: LucideIcon };

export function Button({ look, size, className, icon: Icon, children, ...button }: Props) {
  return (
    <button type="button" className={buttonStyle({ look, size, className })} {...button}>
      {Icon && <Icon size={size === "icon" ? 20 : 18} />}
      {children}
    </button>
  );
}
