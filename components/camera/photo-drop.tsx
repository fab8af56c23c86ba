import { ImageDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useEffectEvent, useState } from "react";

/** While mounted, the whole window takes a dropped or pasted photo. */
export function PhotoDrop({ onPhoto }: { readonly onPhoto: (file: File) => void }) {
  const t = useTranslations("camera");
  const [hovering, setHovering] = useState(false);

  const receive = useEffectEvent((event: Event, transfer: DataTransfer | null) => {
    setHovering(false);
    const file = transfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onPhoto(file);
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    function hover(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Without this, the browser would leave the app to show the file.
      event.preventDefault();
      setHovering(true);
    }
    function paste(event: ClipboardEvent) {
      // Text copied from an office program comes with a picture of itself.
      const typing = event.target instanceof Element && event.target.matches("input, textarea");
      if (typing && event.clipboardData?.types.includes("text/plain")) return;
      receive(event, event.clipboardData);
    }
    addEventListener("dragover", hover, options);
    addEventListener("dragleave", (event) => event.relatedTarget || setHovering(false), options);
    addEventListener("drop", (event) => receive(event, event.dataTransfer), options);
    addEventListener("paste", paste, options);
    return () => listening.abort();
  }, []);

  if (!hovering) return null;
  return (
    <div className="pointer-events-none fixed inset-0 z-50 bg-page/90 p-6">
      <p className="grid size-full place-content-center justify-items-center gap-3 rounded-card border-2 border-dashed border-accent text-xl font-bold text-accent">
        <ImageDown size={44} />
        {t("dropHere")}
      </p>
    </div>
  );
}
