import { ImagePlus } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ChangeEvent, useRef, useState } from "react";
import { addAvatar } from "@/lib/diary/avatar";
import { preparePhoto } from "@/lib/photos/prepare-photo";
import { MAX_MEGABYTES, MAX_MEGAPIXELS, PHOTO_ACCEPT, PhotoError } from "@/lib/photos/refusal";
import { store } from "@/lib/store/store";
import { writeFailureOf } from "@/lib/store/write-failure";
import { Button } from "../ui/button";
import { FieldProblem } from "../ui/field-problem";
import { Avatar } from "./avatar";

interface Props {
  readonly photoId: string | undefined;
  readonly onChange: (photoId: string | undefined) => void;
}

export function AvatarField({ photoId, onChange }: Props) {
  const t = useTranslations();
  const picker = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<string>();

  async function pick({ currentTarget: input }: ChangeEvent<HTMLInputElement>) {
    const file = input.files?.[0];
    input.value = "";
    if (!file) return;
    setProblem(undefined);
    try {
      onChange(await addAvatar(store, (await preparePhoto(file)).thumbnail));
    } catch (error) {
      const limits = { megabytes: MAX_MEGABYTES, megapixels: MAX_MEGAPIXELS };
      setProblem(
        error instanceof PhotoError
          ? t(`camera.refusals.${error.refusal}`, limits)
          : t(`common.writeFailed.${writeFailureOf(error)}`),
      );
    }
  }

  return (
    <div>
      <div className="flex items-center gap-3">
        <Avatar photoId={photoId} />
        <div className="flex flex-wrap gap-1">
          <Button icon={ImagePlus} onClick={() => picker.current?.click()}>
            {t("profile.choosePhoto")}
          </Button>
          {photoId && (
            <Button look="quiet" onClick={() => onChange(undefined)}>
              {t("profile.removePhoto")}
            </Button>
          )}
        </div>
      </div>
      {problem && <FieldProblem>{problem}</FieldProblem>}
      <input ref={picker} type="file" accept={PHOTO_ACCEPT} hidden onChange={pick} />
    </div>
  );
}
