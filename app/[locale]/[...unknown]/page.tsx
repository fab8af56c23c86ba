import { notFound } from "next/navigation";
import { type LocaleProps, pageLocale } from "@/i18n/page-locale";

/** Gives an unknown address the app's own "not found", in its language, rather than Next's. */
export default async function UnknownPage(props: LocaleProps) {
  await pageLocale(props);
  notFound();
}
