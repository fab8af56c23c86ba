import { Check } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import { LANGUAGE_NAMES, LOCALE_COOKIE, type Locale, languageTag, locales } from "@/i18n/locales";
import { usePathname } from "@/i18n/navigation";
import { Chip } from "../ui/chip";

/** Buttons rather than radios, since a choice loads a page and arrow keys should not. */
export function LanguageChoice() {
  const t = useTranslations("settings");
  const current = useLocale();
  const path = usePathname();

  function switchTo(locale: Locale) {
    // The service worker answers this navigation, so the middleware never gets to set the cookie.
    // biome-ignore lint/suspicious/noDocumentCookie: Safari has the Cookie Store API only from 18.4
    document.cookie = `${LOCALE_COOKIE.name}=${locale};path=/;max-age=${LOCALE_COOKIE.maxAge};samesite=lax`;
    location.replace(`/${locale}${path}`);
  }

  return (
    <fieldset className="grid min-w-0 grid-cols-2 gap-2">
      <legend className="mb-1.5 text-sm font-semibold">{t("language")}</legend>
      {locales.map((locale) => (
        <Chip
          key={locale}
          lang={languageTag(locale)}
          aria-pressed={locale === current}
          className="justify-center"
          onClick={() => switchTo(locale)}
        >
          {locale === current && <Check size={16} className="text-accent" />}
          {LANGUAGE_NAMES[locale]}
        </Chip>
      ))}
    </fieldset>
  );
}
