import { useLiveQuery } from "dexie-react-hooks";
import { useTranslations } from "next-intl";
import { unreadIds } from "@/lib/inbox/unread";
import { store } from "@/lib/store/store";
import { useRemembered } from "../ui/use-remembered";
import { useToday } from "../ui/use-today";
import { useDelivery } from "./use-delivery";

const MOST_SHOWN = 9;

/** Wherever the count is shown, messages are also delivered. */
export function UnreadBadge() {
  const t = useTranslations("inbox");
  const today = useToday();
  useDelivery();
  const counted = useLiveQuery(
    // A diary that cannot be read is for the page to explain, not its navigation.
    () =>
      unreadIds(store, today).then(
        (ids) => ids.length,
        () => 0,
      ),
    [today],
  );
  const count = useRemembered("unread", counted);
  if (!count) return null;
  return (
    <span className="absolute top-1 left-1/2 ml-1 min-w-4.5 rounded-full bg-accent px-1 text-center text-[0.6875rem] leading-4.5 font-bold text-on-accent ring-2 ring-card lg:static lg:mr-3 lg:ml-auto lg:ring-0">
      <span aria-hidden>{count > MOST_SHOWN ? `${MOST_SHOWN}+` : count}</span>
      <span className="sr-only">{t("unreadCount", { count })}</span>
    </span>
  );
}
