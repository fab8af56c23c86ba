import { defineRouting } from "next-intl/routing";
import { LOCALE_COOKIE, locales } from "./locales";

export const routing = defineRouting({
  locales,
  defaultLocale: "en",
  // Each page then has one address per language, which the service worker can precache.
  localePrefix: "always",
  localeCookie: LOCALE_COOKIE,
});
