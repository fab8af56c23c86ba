import { Onboarding } from "@/components/profile/onboarding";
import { OnDevice } from "@/components/shell/on-device";
import { Skeleton } from "@/components/ui/skeleton";
import { type LocaleProps, pageLocale, titled } from "@/i18n/page-locale";

export const generateMetadata = titled("welcome");

export default async function WelcomePage(props: LocaleProps) {
  await pageLocale(props);
  return (
    <main className="grid min-h-dvh sm:place-items-center sm:py-8">
      <OnDevice fallback={<Skeleton className="m-5 sm:h-160 sm:w-136" />}>
        <Onboarding />
      </OnDevice>
    </main>
  );
}
