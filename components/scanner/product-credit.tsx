import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

const SITE = "https://world.openfoodfacts.org";
const LICENCE = "https://opendatacommons.org/licenses/odbl/1-0/";

const linkTo = (href: string) => (text: ReactNode) => (
  <a href={href} target="_blank" rel="noreferrer" className="underline underline-offset-2">
    {text}
  </a>
);

/** The attribution that the Open Database License asks for. */
export function ProductCredit({ barcode }: { readonly barcode?: string }) {
  const t = useTranslations("scanner");
  return (
    <p className="text-sm text-muted">
      {t.rich("source", {
        site: linkTo(barcode ? `${SITE}/product/${barcode}` : SITE),
        licence: linkTo(LICENCE),
      })}
    </p>
  );
}
