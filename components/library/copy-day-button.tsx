import { Copy } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { useState } from "react";
import type { LoggedMeal } from "@/lib/diary/meals";
import { addDays, type Day } from "@/lib/store/day";
import { Button } from "../ui/button";
import { useToday } from "../ui/use-today";

const CopyDaySheet = dynamic(async () => (await import("./copy-day-sheet")).CopyDaySheet, {
  loading: () => null,
});

/** An earlier day with meals is offered to today; any other day is filled from the one before. */
export function CopyDayButton({ day, meals }: { day: Day; meals: readonly LoggedMeal[] }) {
  const t = useTranslations("library.copy");
  const today = useToday();
  const [open, setOpen] = useState(false);
  const outward = meals.length > 0 && day !== today;
  const days = outward ? { from: day, to: today } : { from: addDays(day, -1), to: day };
  return (
    <>
      <Button look="quiet" icon={Copy} onClick={() => setOpen(true)}>
        {t(outward ? "thisDay" : "fromDay")}
      </Button>
      {open && <CopyDaySheet {...days} onClose={() => setOpen(false)} />}
    </>
  );
}
