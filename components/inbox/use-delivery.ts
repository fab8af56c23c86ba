import { useEffect } from "react";
import { store } from "@/lib/store/store";
import { useDisplay } from "../ui/use-display";

/** Long enough for the screen to read and draw its own content first. */
const FIRST_CHECK_MS = 400;
const CHECK_MS = 60_000;

/** Delivers the messages that are due, for as long as the app is in view. */
export function useDelivery(): void {
  const [{ hideEnergy }] = useDisplay();
  useEffect(() => {
    function check() {
      if (document.hidden) return;
      import("@/lib/inbox/deliver")
        .then(({ deliverMessages }) => deliverMessages(store, new Date(), { hideEnergy }))
        // Nothing is lost: whatever is due stays due.
        .catch((error) => console.warn("The inbox was not brought up to date.", error));
    }
    const first = setTimeout(check, FIRST_CHECK_MS);
    const later = setInterval(check, CHECK_MS);
    document.addEventListener("visibilitychange", check);
    return () => {
      clearTimeout(first);
      clearInterval(later);
      document.removeEventListener("visibilitychange", check);
    };
  }, [hideEnergy]);
}
