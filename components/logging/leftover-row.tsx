import { CircleHelp } from "lucide-react";
import { useTranslations } from "next-intl";
import type { Leftover } from "@/lib/diary/sentence-rows";
import { Button } from "../ui/button";

/** Words that gave no food, with why, and a way to settle them. */
export function LeftoverRow({
  part,
  onFix,
}: {
  readonly part: Leftover;
  readonly onFix: () => void;
}) {
  const t = useTranslations("logging.sentence");
  return (
    <li className="flex items-center gap-3 rounded-2xl bg-caution-wash py-2 pr-2 pl-4 text-sm">
      <CircleHelp size={20} className="shrink-0 text-caution" />
      <p className="min-w-0 flex-1">
        <q className="block text-base font-semibold wrap-break-word">{part.words}</q>{" "}
        {t(`reasons.${part.reason}`)}
      </p>
      {part.reason !== "inside" && (
        <Button look="quiet" className="shrink-0 bg-card" onClick={onFix}>
          {t(part.food ? "setWeight" : "find")}
        </Button>
      )}
    </li>
  );
}
