import { Bookmark, Settings2 } from "lucide-react";
import { useTranslations } from "next-intl";
import { Link } from "@/i18n/navigation";
import type { KeptMeal } from "@/lib/diary/saved-meals";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { SavedList } from "./saved-list";

interface Props {
  readonly meals: readonly KeptMeal[];
  readonly logs: boolean;
  readonly onPick: (meal: KeptMeal) => void;
}

export function SavedPanel({ meals, logs, onPick }: Props) {
  const t = useTranslations("library");
  return (
    <>
      {meals.length === 0 && (
        <EmptyState
          heading="h3"
          icon={Bookmark}
          title={t("noMeals.title")}
          text={t("noMeals.text")}
        />
      )}
      <SavedList meals={meals} logs={logs} onPick={onPick} />
      {/* Elsewhere something is being edited, which the link would walk away from. */}
      {logs && (
        <Link href="/library" className={buttonStyle({ look: "soft", className: "self-center" })}>
          <Settings2 size={18} />
          {t("manage")}
        </Link>
      )}
    </>
  );
}
