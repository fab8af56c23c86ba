import { Camera } from "lucide-react";
import { useTranslations } from "next-intl";
import { Link } from "@/i18n/navigation";
import type { Day } from "@/lib/store/day";
import { newMealPath } from "../meal/paths";

/** The app's main action. Without a `day`, the meal is today's. */
export function CameraLink({ day }: { readonly day?: Day }) {
  const t = useTranslations("shell");
  return (
    <Link
      href={newMealPath({ day })}
      className="mx-2 -mt-5 flex size-17 shrink-0 items-center justify-center gap-2.5 rounded-full bg-accent font-semibold text-on-accent shadow-float ring-4 ring-page transition hover:brightness-110 active:scale-95 lg:order-first lg:m-0 lg:mb-5 lg:h-13 lg:w-full lg:shadow-none lg:ring-0"
    >
      <Camera className="size-7 lg:size-5" />
      <span className="max-lg:sr-only">{t("addMeal")}</span>
    </Link>
  );
}
