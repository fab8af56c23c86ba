import { useTranslations } from "next-intl";
import { useEffect, useRef, useState } from "react";
import type { LabelReading } from "@/lib/foods/labels/reading/parse-label";
import { preparePhoto } from "@/lib/photos/prepare-photo";
import { usePhotoProblem } from "../scanner/use-photo-problem";

type State =
  | { readonly step: "idle" | "reading" }
  | { readonly step: "read"; readonly photo: Blob }
  | { readonly step: "failed"; readonly problem: string };

/** Reads one label photo at a time. Stopping, or leaving the form, ends the work. */
export function useLabelPhoto(onRead: (reading: LabelReading) => void) {
  const t = useTranslations("ownFood.photo");
  const explain = usePhotoProblem();
  const [state, setState] = useState<State>({ step: "idle" });
  const underWay = useRef<AbortController>(undefined);
  useEffect(() => () => underWay.current?.abort(), []);

  async function read(file: Blob) {
    underWay.current = new AbortController();
    const { signal } = underWay.current;
    setState({ step: "reading" });
    try {
      const { readLabelPhoto } = await import("@/lib/foods/labels/reading/read-label-photo");
      const [reading, { stored }] = await Promise.all([
        readLabelPhoto(file, signal),
        preparePhoto(file),
      ]);
      if (signal.aborted) return;
      if (reading) onRead(reading);
      setState(reading ? { step: "read", photo: stored } : { step: "failed", problem: t("none") });
    } catch (error) {
      if (!signal.aborted) setState({ step: "failed", problem: explain(error, t("failed")) });
    }
  }

  function stop() {
    underWay.current?.abort();
    setState({ step: "idle" });
  }

  return { state, read, stop };
}
