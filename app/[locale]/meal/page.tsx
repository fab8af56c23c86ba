import { EditorSkeleton } from "@/components/editor/editor-skeleton";
import { MealScreen } from "@/components/editor/meal-screen";
import { OnDevice } from "@/components/shell/on-device";
import { type LocaleProps, pageLocale, titled } from "@/i18n/page-locale";

export const generateMetadata = titled("meal");

export default async function MealPage(props: LocaleProps) {
  await pageLocale(props);
  return (
    <main>
      <OnDevice fallback={<EditorSkeleton />}>
        <MealScreen />
      </OnDevice>
    </main>
  );
}
