import { useLiveQuery } from "dexie-react-hooks";
import { Images, LockKeyhole } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { comparedPhotos } from "@/lib/progress/body-photos";
import { type Day, daysBetween } from "@/lib/store/day";
import { bodyPhotoKind } from "@/lib/store/kinds/body-photo";
import { allRecords } from "@/lib/store/records";
import { store } from "@/lib/store/store";
import { EmptyState } from "../ui/empty-state";
import { Skeleton } from "../ui/skeleton";
import { AddPhotoButton } from "./add-photo-button";
import { PhotoPane } from "./photo-pane";

export function BodyPhotos({ today }: { readonly today: Day }) {
  const t = useTranslations("progress.photos");
  const photos = useLiveQuery(() => allRecords(store, bodyPhotoKind), []);
  const [chosen, setChosen] = useState<{ before?: string; after?: string }>({});
  if (!photos) return <Skeleton className="h-96" />;

  const { before, after } = comparedPhotos(photos, chosen);
  const add = (
    <AddPhotoButton
      today={today}
      onAdded={(id, day) => {
        // A photo of the same day has no order of its own: the newer one is the "after".
        if (before?.day === day) setChosen({ before: before.id, after: id });
        else setChosen({});
      }}
    />
  );
  if (!before) {
    return (
      <div className="card">
        <EmptyState
          icon={Images}
          title={t("emptyTitle")}
          text={`${t("emptyText")} ${t("private")}`}
        >
          {add}
        </EmptyState>
      </div>
    );
  }

  return (
    <div className="max-w-3xl space-y-4">
      <div className="grid grid-cols-2 gap-2 sm:gap-4">
        {(["before", "after"] as const).map((side) => (
          <PhotoPane
            key={side}
            side={side}
            shown={side === "before" ? before : after}
            photos={photos}
            today={today}
            onChoose={(id) => setChosen({ before: before.id, after: after?.id, [side]: id })}
          />
        ))}
      </div>
      <div className="flex flex-wrap items-center justify-between gap-3 pl-1">
        <p className="font-semibold">
          {after && t("apart", { days: Math.abs(daysBetween(before.day, after.day)) })}
        </p>
        {add}
      </div>
      <p className="flex gap-2 px-1 text-sm text-muted">
        <LockKeyhole size={16} className="mt-0.5 shrink-0" />
        {t("private")}
      </p>
    </div>
  );
}
