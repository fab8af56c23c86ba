import type { LucideIcon } from "lucide-react";
import type { ComponentProps } from "react";
import { Button } from "./button";

type Props = Omit<ComponentProps<typeof Button>, "size" | "children"> & {
  readonly icon: LucideIcon;
  readonly label: string;
};

export function IconButton({ label, look = "quiet", ...button }: Props) {
  return <Button size="icon" look={look} aria-label={label} title={label} {...button} />;
}
