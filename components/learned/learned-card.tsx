import { ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { Link } from "@/i18n/navigation";
import { buttonStyle } from "../ui/button-style";
import { SectionCard } from "../ui/section-card";

/** The way to the page of what was learned. */
export function LearnedCard() {
  const t = useTranslations();
  return (
    <SectionCard title={t("shell.titles.learned")}>
      <p className="text-muted">{t("learned.intro")}</p>
      <Link href="/learned" className={buttonStyle({ className: "mt-4" })}>
        {t("learned.open")}
        <ChevronRight size={18} />
      </Link>
    </SectionCard>
  );
}
