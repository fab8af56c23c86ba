import { House, type LucideIcon, UserRound } from "lucide-react";
import type { Messages } from "@/messages/areas";

export interface Destination {
  readonly href: string;
  readonly title: keyof Messages["shell"]["titles"];
  readonly icon: LucideIcon;
}

/** In order. On a phone, the first half sits left of the camera and the rest to its right. */
export const DESTINATIONS: readonly Destination[] = [
  { href: "/", title: "today", icon: House },
  { href: "/me", title: "me", icon: UserRound },
];
