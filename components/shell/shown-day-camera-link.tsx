import { useSearchParams } from "next/navigation";
import { parseDay } from "@/lib/store/day";
import { CameraLink } from "./camera-link";

/** Adds to the day on show. A page built ahead of time cannot know it, so this needs Suspense. */
export function ShownDayCameraLink() {
  return <CameraLink day={parseDay(useSearchParams().get("day"))} />;
}
