export const locales = ["en", "fr", "es", "zh"] as const;
export type Locale = (typeof locales)[number];

/** Each language in its own words, so that it can be found from any other. */
export const LANGUAGE_NAMES: Record<Locale, string> = {
  en: "English",
  fr: "Français",
  es: "Español",
  zh: "简体中文",
};

/** For `lang`. The script makes browsers pick Simplified rather than Japanese glyphs. */
export function languageTag(locale: Locale): string {
  return locale === "zh" ? "zh-Hans" : locale;
}

export const LOCALE_COOKIE = { name: "NEXT_LOCALE", maxAge: 365 * 86_400 } as const;
