import { useTranslations } from "next-intl";
import { useCallback } from "react";
import { writeFailureOf } from "@/lib/store/write-failure";
import { useToast } from "./toasts";

/**
 * Awaits a write and tells whether it worked; a failure is shown with its cause. A sheet covers
 * toasts, so a form inside one passes `showInPlace`.
 */
export function useWrite(showInPlace?: (problem: string) => void) {
  const t = useTranslations("common.writeFailed");
  const toast = useToast();
  return useCallback(
    async (write: Promise<unknown>): Promise<boolean> => {
      try {
        await write;
        return true;
      } catch (error) {
        console.error("A write failed.", error);
        const text = t(writeFailureOf(error));
        if (showInPlace) showInPlace(text);
        else toast({ text, problem: true });
        return false;
      }
    },
    [t, toast, showInPlace],
  );
}
