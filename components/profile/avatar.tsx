import { UserRound } from "lucide-react";
import { usePhotoUrl } from "../meal/use-photo-url";

/** Sits beside the name, so it has no text of its own. */
export function Avatar({ photoId }: { readonly photoId: string | undefined }) {
  const url = usePhotoUrl(photoId, "thumbnail");
  return (
    <span className="grid size-16 shrink-0 place-items-center overflow-hidden rounded-full bg-accent-wash text-accent">
      {url ? <img src={url} alt="" className="size-16 object-cover" /> : <UserRound size={28} />}
    </span>
  );
}
