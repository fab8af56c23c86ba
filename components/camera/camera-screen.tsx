import { CameraOff, Images, LoaderCircle, Search, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ChangeEvent, type ReactNode, useEffect, useRef } from "react";
import type { PhotoSource } from "@/lib/diary/meal-photos";
import { catalogueClient } from "@/lib/foods/catalogue-client";
import { warmUpPhotos } from "@/lib/photos/prepare-photo";
import { PHOTO_ACCEPT } from "@/lib/photos/refusal";
import { vision } from "@/lib/vision/host/vision";
import { GuideButton } from "../guide/guide-button";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";
import { IconButton } from "../ui/icon-button";
import { PhotoDrop } from "./photo-drop";
import { SideButton } from "./side-button";
import { useCamera } from "./use-camera";

interface Props {
  /** A photo is being prepared. */
  readonly busy: boolean;
  /** In place of the usual advice on framing. */
  readonly tip?: string;
  readonly onPhoto: (source: PhotoSource) => void;
  readonly onSearch: () => void;
  readonly onClose: () => void;
  /** Releases the camera while something covers it. */
  readonly paused?: boolean;
  /** Other ways to log, below the shutter. */
  readonly children?: ReactNode;
}

export function CameraScreen(props: Props) {
  const { busy, tip, paused, onPhoto, onSearch, onClose, children } = props;
  const t = useTranslations("camera");
  const { video, state } = useCamera(paused);
  const picker = useRef<HTMLInputElement>(null);
  const problem = state === "starting" || state === "live" ? undefined : state;
  const openPicker = () => picker.current?.click();

  useEffect(() => {
    // The seconds spent framing the plate are enough to load everything that the shutter needs.
    warmUpPhotos();
    vision.warmUp();
    catalogueClient();
  }, []);

  function pick({ currentTarget: input }: ChangeEvent<HTMLInputElement>) {
    const file = input.files?.[0];
    // Otherwise choosing the same file again would fire no event.
    input.value = "";
    if (file) onPhoto(file);
  }

  return (
    <div data-theme="dark" className="fixed inset-0 flex flex-col bg-page text-ink">
      <header className="grid grid-cols-[2.75rem_1fr_2.75rem] items-center p-3 lg:px-6">
        <IconButton icon={X} look="neutral" label={t("close")} onClick={onClose} />
        <h1 className="text-center text-lg font-bold">{t("title")}</h1>
        <GuideButton look="neutral" />
      </header>

      <div className="relative flex min-h-0 flex-1 items-center justify-center px-2">
        <video
          ref={video}
          muted
          playsInline
          aria-label={t("viewfinder")}
          className={`max-h-full max-w-full rounded-card ${state === "live" ? "" : "invisible absolute"} ${busy ? "opacity-50" : ""}`}
        />
        {problem && !busy && (
          <EmptyState
            icon={CameraOff}
            title={t(`problems.${problem}.title`)}
            text={t(`problems.${problem}.text`)}
          >
            <Button look="primary" size="large" icon={Images} onClick={openPicker}>
              {t("library")}
            </Button>
            <Button size="large" icon={Search} onClick={onSearch}>
              {t("search")}
            </Button>
          </EmptyState>
        )}
        {(busy || (state === "starting" && !paused)) && (
          <p role="status" className="absolute flex gap-2 rounded-full bg-card px-4 py-2.5">
            <LoaderCircle className="animate-spin" />
            {t(busy ? "preparing" : "starting")}
          </p>
        )}
      </div>

      <div className="mx-auto w-full max-w-md px-4 pt-4 text-center text-sm pb-safe-4">
        {!problem && (
          <>
            <p className="text-muted">{tip ?? t("tip")}</p>
            <div className="mt-5 grid grid-cols-3 items-center justify-items-center">
              <SideButton icon={Images} disabled={busy} onClick={openPicker}>
                {t("library")}
              </SideButton>
              <button
                type="button"
                aria-label={t("shutter")}
                disabled={busy || state !== "live"}
                onClick={() => video.current && onPhoto(video.current)}
                className="size-20 rounded-full border-4 border-white bg-white bg-clip-content p-1 transition active:scale-90 disabled:opacity-40"
              />
              <SideButton icon={Search} disabled={busy} onClick={onSearch}>
                {t("search")}
              </SideButton>
            </div>
          </>
        )}
        {children && <div className="mt-5">{children}</div>}
        <p className="mt-4 hidden text-muted lg:pointer-fine:block">{t("dropTip")}</p>
      </div>

      <input ref={picker} type="file" accept={PHOTO_ACCEPT} hidden onChange={pick} />
      <PhotoDrop onPhoto={onPhoto} />
    </div>
  );
}
