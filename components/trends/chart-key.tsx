import { useTranslations } from "next-intl";
import type { Plot } from "./plot";
import { StrokeSample } from "./stroke-sample";

export function ChartKey({ plot: { lines } }: { readonly plot: Plot }) {
  const t = useTranslations("progress.trends");
  const partial = lines.find(({ points }) => points.some((point) => point?.partial));
  return (
    <ul aria-hidden className="flex flex-wrap gap-x-4 text-xs text-muted *:flex *:gap-1.5">
      {lines.map(({ name, stroke }) => (
        <li key={name}>
          <StrokeSample stroke={stroke} />
          {name}
        </li>
      ))}
      {partial && (
        <li>
          <StrokeSample stroke={partial.stroke} hollow />
          {t("partial")}
        </li>
      )}
    </ul>
  );
}
