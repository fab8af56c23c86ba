import { Barcode, BookOpen, CloudDownload, CloudOff, LockKeyhole, ScanSearch } from "lucide-react";
import { useTranslations } from "next-intl";
import { useOfflineStatus } from "../shell/upkeep";
import { SectionCard } from "../ui/section-card";

export function AboutCard() {
  const t = useTranslations();
  const readyOffline = useOfflineStatus()?.readyOffline;
  const notes = [
    [LockKeyhole, t("settings.about.privacy")],
    [
      readyOffline ? CloudOff : CloudDownload,
      t(readyOffline ? "settings.about.offline" : "settings.about.notOffline"),
    ],
    [ScanSearch, t("settings.about.estimates")],
    [BookOpen, t("foods.credit")],
    [Barcode, t("scanner.credit")],
  ] as const;
  return (
    <SectionCard title={t("settings.about.title")}>
      <ul className="space-y-3 text-sm text-muted">
        {notes.map(([Icon, text]) => (
          <li key={text} className="flex gap-3">
            <Icon size={18} className="mt-px shrink-0" />
            {text}
          </li>
        ))}
      </ul>
    </SectionCard>
  );
}
