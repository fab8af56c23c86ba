import { blankLabel } from "@/lib/foods/labels/label";

/** The browser's language names a country, unless the user reads the app in another language. */
export function localLabel(name: string, locale: string) {
  return blankLabel(name, navigator.language.startsWith(locale) ? navigator.language : locale);
}
