import { useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import { useEffect } from "react";
import { SLOTS } from "@/lib/store/kinds/meal";
import { store } from "@/lib/store/store";
import { deleteRecord, restoreRecord } from "@/lib/store/tombstones";
import { useToast } from "../ui/toasts";
import { useWrite } from "../ui/use-write";

/** Confirms what the editor just did, then takes it out of the address so that it shows once. */
export function useOutcomeToast() {
  const t = useTranslations();
  const toast = useToast();
  const write = useWrite();
  const query = useSearchParams();
  const slot = SLOTS.find((known) => known === query.get("saved"));
  const logged = query.get("logged");
  const deleted = query.get("deleted");

  useEffect(() => {
    if (slot) {
      const action = logged
        ? { label: t("common.undo"), run: () => write(deleteRecord(store, logged)) }
        : undefined;
      toast({ text: t("today.saved", { slot }), action });
    } else if (deleted) {
      const run = () => write(restoreRecord(store, deleted));
      toast({ text: t("today.deleted"), action: { label: t("common.undo"), run } });
    } else {
      return;
    }
    const address = new URL(location.href);
    address.searchParams.delete("saved");
    address.searchParams.delete("logged");
    address.searchParams.delete("deleted");
    history.replaceState(null, "", address);
  }, [slot, logged, deleted, t, toast, write]);
}
