import { useTranslations } from "next-intl";
import { useRef, useState } from "react";
import { MAX_MEGABYTES, MAX_MEGAPIXELS, PhotoError } from "@/lib/photos/refusal";
import { useToast } from "../ui/toasts";
import { useWrite } from "../ui/use-write";

const LIMITS = { megabytes: MAX_MEGABYTES, megapixels: MAX_MEGAPIXELS };

/** Runs the taking of one photo at a time, and tells the user why one was refused. */
export function usePhotoAttempt() {
  const t = useTranslations("camera.refusals");
  const toast = useToast();
  const write = useWrite();
  const [busy, setBusy] = useState(false);
  // State is too slow to stop the second half of a double tap.
  const running = useRef(false);

  function explainRefusal(error: unknown) {
    if (!(error instanceof PhotoError)) throw error;
    toast({ text: t(error.refusal, LIMITS), problem: true });
  }

  async function attempt(take: () => Promise<void>) {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    toast(undefined);
    await write(take().catch(explainRefusal));
    running.current = false;
    setBusy(false);
  }

  return { attempt, busy };
}
