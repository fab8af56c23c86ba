import { Trash2 } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { deleteWeight, type LoggedWeight, logWeight } from "@/lib/diary/weights";
import { noonUtc } from "@/lib/store/day";
import { store } from "@/lib/store/store";
import { IconButton } from "../ui/icon-button";
import { useToast } from "../ui/toasts";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";
import { useWrite } from "../ui/use-write";

export function WeightRow({ weight, onEdit }: { weight: LoggedWeight; onEdit: () => void }) {
  const t = useTranslations();
  const format = useFormatter();
  const wording = useWording();
  const today = useToday();
  const toast = useToast();
  const write = useWrite();
  const { day, kg } = weight;
  const date = format.dateTime(noonUtc(day), { dateStyle: "medium" });

  async function remove() {
    if (!(await write(deleteWeight(store, day, today)))) return;
    const run = () => write(logWeight(store, day, kg, today));
    toast({ text: t("weight.deleted"), action: { label: t("common.undo"), run } });
  }

  return (
    <li className="flex items-center gap-1">
      <button
        type="button"
        onClick={onEdit}
        className="flex min-h-12 flex-1 items-center justify-between gap-3 rounded-xl tabular-nums"
      >
        <span className="text-muted">{date}</span>
        <span className="font-semibold">{wording.bodyWeight(kg)}</span>
      </button>
      <IconButton icon={Trash2} label={t("weight.delete", { date })} onClick={remove} />
    </li>
  );
}
