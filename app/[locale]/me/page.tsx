import { MeScreen } from "@/components/me/me-screen";
import { MeSkeleton } from "@/components/me/me-skeleton";
import { OnDevice } from "@/components/shell/on-device";
import { TabScreen } from "@/components/shell/tab-screen";
import { type LocaleProps, pageLocale, titled } from "@/i18n/page-locale";

export const generateMetadata = titled("me");

export default async function MePage(props: LocaleProps) {
  await pageLocale(props);
  return (
    <TabScreen>
      <OnDevice fallback={<MeSkeleton />}>
        <MeScreen />
      </OnDevice>
    </TabScreen>
  );
}
