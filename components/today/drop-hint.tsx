import { ImageDown } from "lucide-react";
import { useTranslations } from "next-intl";

export function DropHint() {
  const t = useTranslations("today");
  return (
    <p className="hidden items-center justify-center gap-3 rounded-card border border-dashed border-edge/60 p-8 text-muted lg:pointer-fine:flex">
      <ImageDown size={22} />
      {t("dropHint")}
    </p>
  );
}
