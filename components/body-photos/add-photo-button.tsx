import { ImagePlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRef, useState } from "react";
import type { PreparedPhoto } from "@/lib/photos/prepare-photo";
import { PHOTO_ACCEPT } from "@/lib/photos/refusal";
import { addBodyPhoto } from "@/lib/progress/body-photos";
import type { Day } from "@/lib/store/day";
import { store } from "@/lib/store/store";
import { usePhotoAttempt } from "../camera/use-photo-attempt";
import { Button } from "../ui/button";
import { PhotoDateForm } from "./photo-date-form";

interface Props {
  readonly today: Day;
  readonly onAdded: (id: string, day: Day) => void;
}

export function AddPhotoButton({ today, onAdded }: Props) {
  const t = useTranslations("progress.photos");
  const picker = useRef<HTMLInputElement>(null);
  const { attempt, busy } = usePhotoAttempt();
  const [picked, setPicked] = useState<{ photo: PreparedPhoto; url: string }>();

  const prepare = (file: File) =>
    attempt(async () => {
      const { preparePhoto } = await import("@/lib/photos/prepare-photo");
      const photo = await preparePhoto(file);
      setPicked({ photo, url: URL.createObjectURL(photo.stored) });
    });

  return (
    <>
      <Button
        look="primary"
        icon={ImagePlus}
        disabled={busy}
        onClick={() => picker.current?.click()}
      >
        {t("add")}
      </Button>
      <input
        ref={picker}
        hidden
        type="file"
        accept={PHOTO_ACCEPT}
        onChange={({ currentTarget: input }) => {
          if (input.files?.[0]) prepare(input.files[0]);
          input.value = "";
        }}
      />
      {picked && (
        <PhotoDateForm
          title={t("add")}
          url={picked.url}
          day={today}
          today={today}
          onSave={async (day) => onAdded(await addBodyPhoto(store, day, picked.photo), day)}
          onClose={() => {
            URL.revokeObjectURL(picked.url);
            setPicked(undefined);
          }}
        />
      )}
    </>
  );
}
