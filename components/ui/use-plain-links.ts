import { useLocale } from "next-intl";
import type { MouseEvent } from "react";
import { useRouter } from "@/i18n/navigation";

/** Props for an `<a>` in a long list, where a `Link` each would be slow to draw and would prefetch. */
export function usePlainLinks() {
  const locale = useLocale();
  const router = useRouter();
  return (path: string) => ({
    href: `/${locale}${path.replace(/^\/(?=\?|$)/, "")}`,
    onClick(event: MouseEvent) {
      if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      router.push(path);
    },
  });
}
