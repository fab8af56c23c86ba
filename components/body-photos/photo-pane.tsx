import { useLiveQuery } from "dexie-react-hooks";
import { Pencil } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { useState } from "react";
import { latestWeight } from "@/lib/diary/weights";
import type { DatedPhoto } from "@/lib/progress/body-photos";
import { addDays, type Day, noonUtc } from "@/lib/store/day";
import { bodyPhotoKind } from "@/lib/store/kinds/body-photo";
import { saveRecord } from "@/lib/store/records";
import { store } from "@/lib/store/store";
import { usePhotoUrl } from "../meal/use-photo-url";
import { IconButton } from "../ui/icon-button";
import { Select } from "../ui/select";
import { useWording } from "../ui/use-wording";
import { ErasePhotoButton } from "./erase-photo-button";
import { PhotoDateForm } from "./photo-date-form";

/** An older weigh-in says little about a photo. */
const WEIGHT_HOLDS_DAYS = 7;

interface Props {
  readonly side: "before" | "after";
  readonly shown: DatedPhoto | undefined;
  readonly photos: readonly DatedPhoto[];
  readonly today: Day;
  readonly onChoose: (id: string) => void;
}

export function PhotoPane({ side, shown, photos, today, onChoose }: Props) {
  const t = useTranslations("progress.photos");
  const format = useFormatter();
  const wording = useWording();
  const [editing, setEditing] = useState<string>();
  const url = usePhotoUrl(shown?.content.photo.id, "full");
  const weight = useLiveQuery(() => shown && latestWeight(store, shown.day), [shown?.day]);
  const dateOf = ({ day }: DatedPhoto) => format.dateTime(noonUtc(day), { dateStyle: "medium" });

  if (!shown) {
    return (
      <p className="grid place-items-center rounded-card border border-dashed border-edge p-4 text-center text-sm text-muted">
        {t("addAnother")}
      </p>
    );
  }
  const weighed = weight && weight.day >= addDays(shown.day, -WEIGHT_HOLDS_DAYS);
  return (
    <section aria-label={t(side)} className="card space-y-1 p-1.5 sm:p-3">
      <div className="aspect-3/4 overflow-hidden rounded-[1.125rem] bg-well">
        {url && (
          <img
            src={url}
            alt={t("alt", { date: dateOf(shown) })}
            className="size-full object-contain"
          />
        )}
      </div>
      <div className="flex items-center justify-between pl-2.5">
        <h2 className="leading-5 font-bold">
          {t(side)}
          {weighed && (
            <span className="block text-sm font-normal text-muted tabular-nums">
              {wording.bodyWeight(weight.kg)}
            </span>
          )}
        </h2>
        <IconButton icon={Pencil} label={t("edit")} onClick={() => setEditing(shown.id)} />
      </div>
      <Select
        label={t("choose")}
        value={shown.id}
        onChange={(event) => onChoose(event.target.value)}
      >
        {photos.map((photo) => (
          <option key={photo.id} value={photo.id}>
            {dateOf(photo)}
          </option>
        ))}
      </Select>
      {editing === shown.id && (
        <PhotoDateForm
          title={t("edit")}
          url={url}
          day={shown.day}
          today={today}
          onSave={(day) => saveRecord(store, bodyPhotoKind, { ...shown, day })}
          onClose={() => setEditing(undefined)}
        >
          <ErasePhotoButton id={shown.id} />
        </PhotoDateForm>
      )}
    </section>
  );
}
