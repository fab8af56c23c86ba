import { ArrowLeft, Camera } from "lucide-react";
import { useTranslations } from "next-intl";
import { useEffect, useRef } from "react";
import type { EditorState } from "@/lib/diary/meal-editor";
import { GuideButton } from "../guide/guide-button";
import { Button } from "../ui/button";
import { IconButton } from "../ui/icon-button";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";

interface Props {
  readonly state: EditorState;
  readonly onClose: () => void;
  readonly onCamera: () => void;
}

export function EditorHeader({ state: { day, meal }, onClose, onCamera }: Props) {
  const t = useTranslations();
  const wording = useWording();
  const today = useToday();
  const heading = useRef<HTMLHeadingElement>(null);

  // The shutter that had the focus is gone, and no page load will announce this screen.
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);

  return (
    <header className="sticky top-0 z-20 -mx-4 flex h-17 items-center gap-1 bg-page pr-4 pl-2 lg:h-23 lg:gap-3">
      <IconButton icon={ArrowLeft} label={t("shell.backToDiary")} onClick={onClose} />
      <div className="min-w-0 flex-1">
        <h1
          ref={heading}
          tabIndex={-1}
          className="text-xl leading-tight font-bold tracking-tight lg:text-2xl"
        >
          {t(`common.slots.${meal.slot}`)}
        </h1>
        <p className="text-sm text-muted first-letter:uppercase">
          {wording.day(day, today)} · {wording.time(meal.time)}
        </p>
      </div>
      <GuideButton topic="correct" />
      <Button icon={Camera} onClick={onCamera}>
        {t(meal.photos.length > 0 ? "editor.retake" : "editor.addPhoto")}
      </Button>
    </header>
  );
}
