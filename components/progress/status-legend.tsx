import { useTranslations } from "next-intl";
import { ON_TRACK } from "@/lib/progress/standing";
import { StatusMark } from "./status-mark";

export function StatusLegend() {
  const t = useTranslations("progress");
  return (
    <div className="min-w-0 flex-1 basis-56 pl-1">
      <ul className="flex flex-wrap gap-x-3.5 text-sm font-medium">
        {(["under", "onTrack", "over"] as const).map((status) => (
          <li key={status} className="flex items-center gap-1.5">
            <StatusMark status={status} />
            {t(`status.${status}`)}
          </li>
        ))}
      </ul>
      <p className="mt-0.5 text-xs text-muted">{t("calendar.band", ON_TRACK)}</p>
    </div>
  );
}
