import { useEffect, useSyncExternalStore } from "react";
import { observable } from "../workers/observable";
import { type Installation, install } from "./installation";
import { rememberLocale } from "./last-locale";

const updateReady = observable(false);
const readyOffline = observable(false);
// Outside React, because a change of language mounts the layout afresh.
let installation: Installation | undefined;

const applyUpdate = () => installation?.applyUpdate();
const notOnServer = () => false;

/** Makes the app work offline, and says when a new version waits for the user's say. */
export function useOfflineApp(locale: string) {
  useEffect(() => {
    // The development server builds no service worker, and plain HTTP allows none.
    if (process.env.NODE_ENV !== "production" || !("serviceWorker" in navigator)) return;
    // Without it, an address with no language falls back on the browser's.
    rememberLocale(locale).catch(() => undefined);
    installation ??= install({
      onUpdateReady: () => updateReady.set(true),
      onReadyOffline() {
        readyOffline.set(true);
        // A trial that could not be held now is held at the next launch.
        import("../vision/host/webgpu-trial")
          .then(({ tryWebgpu }) => tryWebgpu())
          .catch(() => undefined);
      },
    });
  }, [locale]);

  return {
    updateReady: useSyncExternalStore(updateReady.subscribe, updateReady.get, notOnServer),
    readyOffline: useSyncExternalStore(readyOffline.subscribe, readyOffline.get, notOnServer),
    applyUpdate,
  };
}
