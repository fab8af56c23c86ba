import { useTranslations } from "next-intl";
import type { Period } from "@/lib/progress/periods";
import type { Plot } from "./plot";

export function TrendTable({ plot, title, period }: { plot: Plot; title: string; period: Period }) {
  const t = useTranslations("progress.trends");
  return (
    <table aria-label={title} className="w-full text-right text-sm tabular-nums">
      <thead>
        <tr className="text-muted *:py-2 *:font-medium">
          <th scope="col" className="text-left">
            {t(`periods.${period}`)}
          </th>
          {plot.lines.map(({ name }) => (
            <th key={name} scope="col" className="pl-2">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {plot.periods
          .map(({ full }, at) => (
            <tr key={full} className="border-t border-line *:py-1.5">
              <th scope="row" className="text-left font-medium">
                {full}
              </th>
              {plot.lines.map(({ name, points }) => (
                <td key={name} className="pl-2">
                  {points[at]?.text ?? <span className="text-muted">{t("noFigure")}</span>}
                </td>
              ))}
            </tr>
          ))
          .reverse()}
      </tbody>
    </table>
  );
}
