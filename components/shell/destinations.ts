import { ChartNoAxesCombined, House, Inbox, type LucideIcon, UserRound } from "lucide-react";
import type { ComponentType } from "react";
import type { Messages } from "@/messages/areas";
import { LazyUnreadBadge } from "./lazy-unread-badge";

export interface Destination {
  readonly href: string;
  readonly title: keyof Messages["shell"]["titles"];
  readonly icon: LucideIcon;
  readonly Badge?: ComponentType;
}

/** In order. On a phone, the first half sits left of the camera and the rest to its right. */
export const DESTINATIONS: readonly Destination[] = [
  { href: "/", title: "today", icon: House },
  { href: "/progress", title: "progress", icon: ChartNoAxesCombined },
  { href: "/inbox", title: "inbox", icon: Inbox, Badge: LazyUnreadBadge },
  { href: "/me", title: "me", icon: UserRound },
];
