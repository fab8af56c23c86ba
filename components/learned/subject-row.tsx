import { Eraser } from "lucide-react";
import { useTranslations } from "next-intl";
import type { Subject } from "@/lib/learning/subjects";
import { IconButton } from "../ui/icon-button";
import { LessonPicture } from "./lesson-picture";
import { useSubjectWording } from "./use-subject-wording";

interface Props {
  readonly subject: Subject;
  readonly onForget: (name: string) => void;
}

export function SubjectRow({ subject, onForget }: Props) {
  const t = useTranslations("learned");
  const { name, detail } = useSubjectWording(subject);
  const [newest, ...older] = subject;
  return (
    <li className="flex items-center gap-3 py-2.5">
      <LessonPicture lesson={newest} className="size-16 rounded-2xl" />
      <div className="min-w-0 flex-1">
        <p className="line-clamp-2 font-semibold wrap-break-word">{name}</p>
        <p className="text-sm text-muted first-letter:uppercase">{detail}</p>
        {newest.about === "food" && older.length > 0 && (
          <div className="mt-1 flex gap-1">
            {older.map((lesson) => (
              <LessonPicture key={lesson.id} lesson={lesson} className="size-8 rounded-lg" />
            ))}
          </div>
        )}
      </div>
      <IconButton
        icon={Eraser}
        label={t("forget", { name })}
        className="-mr-2"
        onClick={() => onForget(name)}
      />
    </li>
  );
}
