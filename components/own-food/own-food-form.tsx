import { useLiveQuery } from "dexie-react-hooks";
import { useLocale } from "next-intl";
import { readOwnFood } from "@/lib/diary/own-foods";
import type { Food } from "@/lib/foods/food";
import { store } from "@/lib/store/store";
import { Skeleton } from "../ui/skeleton";
import { LabelForm } from "./label-form";
import { localLabel } from "./local-label";

interface Props {
  /** Of a new food. */
  readonly name?: string;
  /** One of the user's own, to edit. */
  readonly food?: Food;
  readonly submitLabel?: string;
  readonly onCreated: (food: Food) => void;
  readonly onCancel: () => void;
}

/** Creates or edits a food of the user's own. */
export function OwnFoodForm({ name = "", food, onCreated, ...form }: Props) {
  const locale = useLocale();
  const id = food?.id;
  const opened = useLiveQuery(
    async () => ({ id, own: id && (await readOwnFood(store, id)) }),
    [id],
  );
  if (id && opened?.id !== id) return <Skeleton className="h-96 rounded-card" />;
  const start = (id && opened?.own) || { label: localLabel(name, locale) };
  return <LabelForm key={id} start={start} onSaved={onCreated} {...form} />;
}
