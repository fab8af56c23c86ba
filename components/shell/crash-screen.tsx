import { CircleAlert, RotateCw } from "lucide-react";
import { useTranslations } from "next-intl";
import { Button } from "../ui/button";
import { EmptyState } from "../ui/empty-state";

export function CrashScreen() {
  const t = useTranslations("shell.crash");
  return (
    <main className="grid min-h-dvh place-items-center">
      <EmptyState heading="h1" icon={CircleAlert} title={t("title")} text={t("text")}>
        <Button look="primary" icon={RotateCw} onClick={() => location.reload()}>
          {t("reload")}
        </Button>
      </EmptyState>
    </main>
  );
}
