import { LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import { useVisionStatus } from "@/lib/vision/host/use-vision-status";
import { Meter } from "../ui/meter";

export function ReadingProgress() {
  const t = useTranslations("editor.reading");
  const model = useVisionStatus();
  return (
    <div className="card space-y-3 p-5">
      <p role="status" className="flex items-center gap-3 font-semibold">
        <LoaderCircle className="shrink-0 animate-spin text-accent" />
        {t(model.state === "downloading" ? "downloading" : "looking")}
      </p>
      {model.state === "downloading" && (
        <>
          <Meter fraction={model.fraction} />
          <p className="text-sm text-muted tabular-nums">
            {t("once", { fraction: model.fraction })}
          </p>
        </>
      )}
    </div>
  );
}
