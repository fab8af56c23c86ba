import { type RefObject, useEffect, useEffectEvent, useState } from "react";
import type { Barcode } from "@/lib/foods/barcodes/barcode";
import { findBarcode } from "@/lib/foods/barcodes/find-barcode";

/** Leaves the phone time to focus, and keeps it cool. */
const REST_MS = 100;

/** Watches a playing camera until it shows a barcode. Tells whether the decoder has failed. */
export function useLiveBarcode(
  video: RefObject<HTMLVideoElement | null>,
  live: boolean,
  onBarcode: (barcode: Barcode) => void,
): boolean {
  const [failed, setFailed] = useState(false);
  const report = useEffectEvent(onBarcode);

  useEffect(() => {
    const screen = video.current;
    if (!live || !screen) return;
    let wanted = true;

    async function watch(camera: HTMLVideoElement) {
      let last: Barcode | undefined;
      while (wanted) {
        const hasFrame = camera.readyState >= camera.HAVE_CURRENT_DATA;
        const barcode = hasFrame ? await findBarcode(camera) : undefined;
        // One misreading in ten passes the check digit, so two frames must agree.
        if (wanted && barcode && barcode === last) return report(barcode);
        last = barcode ?? last;
        if (!barcode) await new Promise((resolve) => setTimeout(resolve, REST_MS));
      }
    }

    setFailed(false);
    watch(screen).catch(() => wanted && setFailed(true));
    return () => {
      wanted = false;
    };
  }, [video, live]);

  return failed;
}
