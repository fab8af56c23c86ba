import { ChevronLeft, ChevronRight } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import type { Span } from "@/lib/progress/periods";
import { noonUtc } from "@/lib/store/day";
import { IconButton } from "../ui/icon-button";

interface Props {
  readonly range: Span;
  /** Counts back from 0, the present. */
  readonly page: number;
  readonly hasEarlier: boolean;
  readonly onPage: (page: number) => void;
}

export function RangePager({ range, page, hasEarlier, onPage }: Props) {
  const t = useTranslations("progress.trends");
  const format = useFormatter();
  return (
    <div className="flex items-center">
      <IconButton
        icon={ChevronLeft}
        label={t("earlier")}
        disabled={!hasEarlier}
        onClick={() => onPage(page + 1)}
      />
      <p aria-live="polite" className="flex-1 text-center text-[0.9375rem] font-semibold">
        {format.dateTimeRange(noonUtc(range.first), noonUtc(range.last), { dateStyle: "medium" })}
      </p>
      <IconButton
        icon={ChevronRight}
        label={t("later")}
        disabled={page === 0}
        onClick={() => onPage(page - 1)}
      />
    </div>
  );
}
