import { Compass } from "lucide-react";
import { useTranslations } from "next-intl";
import { Link } from "@/i18n/navigation";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";

export function NotFoundScreen() {
  const t = useTranslations("shell");
  return (
    <main className="grid min-h-dvh place-items-center">
      <EmptyState heading="h1" icon={Compass} title={t("notFound.title")} text={t("notFound.text")}>
        <Link href="/" className={buttonStyle({ look: "primary" })}>
          {t("backToDiary")}
        </Link>
      </EmptyState>
    </main>
  );
}
