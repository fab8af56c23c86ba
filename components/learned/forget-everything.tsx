import { Eraser } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { Button } from "../ui/button";

export function ForgetEverything({ onForget }: { readonly onForget: () => void }) {
  const t = useTranslations("learned.all");
  const [asking, setAsking] = useState(false);
  return (
    <div className="mx-auto flex max-w-md flex-col items-center gap-3">
      <Button look="quiet" icon={Eraser} aria-expanded={asking} onClick={() => setAsking(!asking)}>
        {t("forget")}
      </Button>
      {asking && (
        <div ref={reveal} className="card animate-rise space-y-4 p-5 text-center">
          <p role="alert">{t("sure")}</p>
          <div className="flex flex-wrap justify-center gap-2">
            <Button onClick={() => setAsking(false)}>{t("keep")}</Button>
            <Button look="primary" onClick={onForget}>
              {t("confirm")}
            </Button>
          </div>
        </div>
      )}
    </div>
  );
}

/** The question opens at the very end of the page, behind the navigation bar of a phone. */
function reveal(question: HTMLElement | null): void {
  question?.scrollIntoView({ block: "nearest" });
}
