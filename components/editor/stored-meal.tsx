import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useState } from "react";
import { Link } from "@/i18n/navigation";
import { type OpenedMeal, openMeal } from "@/lib/diary/meal-drafts";
import { store } from "@/lib/store/store";
import { buttonStyle } from "../ui/button-style";
import { EmptyState } from "../ui/empty-state";
import { EditorSkeleton } from "./editor-skeleton";
import { MealEditor } from "./meal-editor";

/** Reads the meal once. From then on the editor holds it, and the store follows. */
export function StoredMeal({ id }: { readonly id: string }) {
  const t = useTranslations();
  const [result, setResult] = useState<{ opened?: OpenedMeal; error?: unknown }>();

  useEffect(() => {
    openMeal(store, id).then(
      (opened) => setResult({ opened }),
      (error) => setResult({ error }),
    );
  }, [id]);

  if (!result) return <EditorSkeleton />;
  if (result.error) throw result.error;
  if (result.opened) return <MealEditor opened={result.opened} />;
  return (
    <div className="grid min-h-dvh place-items-center">
      <EmptyState
        heading="h1"
        icon={SearchX}
        title={t("editor.missing.title")}
        text={t("editor.missing.text")}
      >
        <Link href="/" className={buttonStyle({ look: "primary" })}>
          {t("shell.backToDiary")}
        </Link>
      </EmptyState>
    </div>
  );
}
