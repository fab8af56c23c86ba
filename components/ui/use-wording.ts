import { useFormatter, useLocale, useTranslations } from "next-intl";
import { type Food, foodName } from "@/lib/foods/food";
import { addDays, type Day, noonUtc } from "@/lib/store/day";

/** How amounts, days and foods are written, so that each reads the same on every screen. */
export function useWording() {
  const t = useTranslations("common");
  const format = useFormatter();
  const locale = useLocale();
  return {
    kcal: (amount: number) => t("kcal", { amount: Math.round(amount) }),
    grams: (amount: number) =>
      t("grams", { amount: format.number(amount, { maximumFractionDigits: 1 }) }),
    food: (food: Pick<Food, "names">) => foodName(food, locale),
    time: (time: string) =>
      format.dateTime(new Date(`2000-01-01T${time}Z`), { hour: "numeric", minute: "2-digit" }),
    date: (day: Day) => format.dateTime(noonUtc(day), { dateStyle: "full" }),
    /** "Today", "Yesterday", or a short date. */
    day(day: Day, today: Day) {
      if (day === today) return t("today");
      if (day === addDays(today, -1)) return t("yesterday");
      return format.dateTime(noonUtc(day), { weekday: "short", day: "numeric", month: "short" });
    },
  };
}
