import { Bookmark, MessageSquareText, ScanBarcode, Search, Zap } from "lucide-react";

/** The ways to log besides the camera, in the order shown. */
export const WAY_ICONS = {
  search: Search,
  barcode: ScanBarcode,
  sentence: MessageSquareText,
  saved: Bookmark,
  quick: Zap,
} as const;

export type Way = keyof typeof WAY_ICONS;

export const WAYS = Object.keys(WAY_ICONS) as Way[];
