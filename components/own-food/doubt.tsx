import { ScanEye } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

/** Marks a field that a photo left in doubt. The field itself tells screen readers. */
export function Doubt({ shown, children }: { shown: boolean; children: ReactNode }) {
  const t = useTranslations("ownFood");
  const marked = "[&_div:has(>input)]:border-caution [&_div:has(>input)]:bg-caution-wash";
  return (
    <div className={`min-w-0 ${shown ? marked : ""}`}>
      {children}
      {shown && (
        <p aria-hidden className="mt-1.5 flex gap-1.5 text-sm text-caution">
          <ScanEye size={16} className="mt-0.5 shrink-0" />
          {t("check")}
        </p>
      )}
    </div>
  );
}
