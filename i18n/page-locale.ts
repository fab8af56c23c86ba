import type { Metadata } from "next";
import { notFound } from "next/navigation";
import { hasLocale } from "next-intl";
import { getTranslations, setRequestLocale } from "next-intl/server";
import type { Messages } from "@/messages/areas";
import { type Locale, locales } from "./locales";

export interface LocaleProps {
  readonly params: Promise<{ locale: string }>;
}

/** Every page and layout calls this first: it is what lets Next render them at build time. */
export async function pageLocale({ params }: LocaleProps): Promise<Locale> {
  const { locale } = await params;
  if (!hasLocale(locales, locale)) notFound();
  setRequestLocale(locale);
  return locale;
}

/** A page's `generateMetadata`. */
export function titled(title: keyof Messages["shell"]["titles"]) {
  return async (props: LocaleProps): Promise<Metadata> => {
    const t = await getTranslations({ locale: await pageLocale(props), namespace: "shell.titles" });
    return { title: `${t(title)} · Food Magic` };
  };
}
