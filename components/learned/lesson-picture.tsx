import { ImageOff } from "lucide-react";
import type { Kept } from "@/lib/learning/subjects";
import { PlateSwatch } from "../meal/plate-swatch";
import { usePhotoUrl } from "../meal/use-photo-url";

/** What a lesson was learned from: its close-up, or until it has one the meal's photo. */
export function LessonPicture({ lesson, className }: { lesson: Kept; className: string }) {
  const closeUpId = "frame" in lesson ? lesson.closeUpId : undefined;
  const url = usePhotoUrl(closeUpId ?? lesson.photoId, "thumbnail");
  return (
    <span
      className={`grid shrink-0 place-items-center overflow-hidden bg-well text-muted ${className}`}
    >
      {url ? (
        <img src={url} alt="" className="aspect-square size-full object-cover" />
      ) : lesson.about === "plate" ? (
        <PlateSwatch look={lesson.look} className="size-2/3" />
      ) : (
        <ImageOff size={18} />
      )}
    </span>
  );
}
