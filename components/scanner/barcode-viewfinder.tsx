import { CameraOff, LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import type { Barcode } from "@/lib/foods/barcodes/barcode";
import { useCamera } from "../camera/use-camera";
import { Callout } from "../ui/callout";
import { useLiveBarcode } from "./use-live-barcode";

export function BarcodeViewfinder({ onBarcode }: { onBarcode: (barcode: Barcode) => void }) {
  const t = useTranslations();
  const { video, state } = useCamera();
  const failed = useLiveBarcode(video, state === "live", (barcode) => {
    navigator.vibrate?.(40);
    onBarcode(barcode);
  });
  const working = state === "starting" || state === "live";

  return (
    <div>
      <div hidden={!working || failed}>
        <div className="relative grid aspect-4/3 max-h-72 w-full place-items-center overflow-hidden rounded-card bg-black text-white">
          <video
            ref={video}
            muted
            playsInline
            aria-label={t("camera.viewfinder")}
            className="absolute inset-0 size-full object-cover"
          />
          {state === "live" ? (
            <div className="relative h-1/2 w-3/4 rounded-2xl border-2 border-white shadow-[0_0_0_100vmax_rgb(0_0_0/0.35)]" />
          ) : (
            <LoaderCircle className="animate-spin" />
          )}
        </div>
        <p role="status" className="mt-3 text-center text-sm text-muted">
          {t(state === "live" ? "scanner.aim" : "camera.starting")}
        </p>
      </div>
      {!working && (
        <Callout icon={CameraOff}>
          <p className="font-semibold">{t(`camera.problems.${state}.title`)}</p>
          {t("scanner.noCamera")}
        </Callout>
      )}
      {failed && <Callout icon={CameraOff}>{t("scanner.noDecoder")}</Callout>}
    </div>
  );
}
