import { CloudOff, LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import { Button } from "../ui/button";
import type { PackagedSearch } from "./use-packaged-search";

/** Goes under the packaged products: what is keeping them, or where they come from. */
export function PackagedNotice({ search }: { readonly search: PackagedSearch }) {
  const t = useTranslations("packaged");
  const { state, foods, retry } = search;
  if (state === "idle" || (state === "done" && foods.length === 0)) return null;
  return (
    <div className="flex items-center gap-2.5 px-2 py-3 text-sm text-muted">
      {state === "loading" && <LoaderCircle size={18} className="shrink-0 animate-spin" />}
      {state === "offline" && <CloudOff size={18} className="shrink-0" />}
      <p role={state === "offline" ? "status" : undefined} className="flex-1">
        {t(state === "offline" && foods.length > 0 ? "partial" : state)}
      </p>
      {state === "offline" && <Button onClick={retry}>{t("retry")}</Button>}
    </div>
  );
}
