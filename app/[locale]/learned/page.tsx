import { LearnedScreen } from "@/components/learned/learned-screen";
import { LearnedSkeleton } from "@/components/learned/learned-skeleton";
import { OnDevice } from "@/components/shell/on-device";
import { TabScreen } from "@/components/shell/tab-screen";
import { type LocaleProps, pageLocale, titled } from "@/i18n/page-locale";

export const generateMetadata = titled("learned");

export default async function LearnedPage(props: LocaleProps) {
  await pageLocale(props);
  return (
    <TabScreen>
      <OnDevice fallback={<LearnedSkeleton />}>
        <LearnedScreen />
      </OnDevice>
    </TabScreen>
  );
}
