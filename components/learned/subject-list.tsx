import { useTranslations } from "next-intl";
import { useState } from "react";
import { type About, type Kept, subjectOf, subjectsOf } from "@/lib/learning/subjects";
import { Button } from "../ui/button";
import { SectionCard } from "../ui/section-card";
import { SubjectRow } from "./subject-row";

/** Each row unseals its pictures, so a long list is shown a part at a time. */
const FIRST_ROWS = 6;
const MORE_ROWS = 30;

interface Props {
  readonly about: About;
  readonly lessons: readonly Kept[];
  readonly onForget: (subject: string, name: string) => void;
}

export function SubjectList({ about, lessons, onForget }: Props) {
  const t = useTranslations("learned");
  const [shown, setShown] = useState(FIRST_ROWS);
  const subjects = subjectsOf(lessons, about);
  if (subjects.length === 0) return null;

  return (
    <SectionCard title={t(`${about}.title`)}>
      <p className="-mt-2 mb-1 text-sm text-muted">{t(`${about}.text`)}</p>
      <ul className="divide-y divide-line">
        {subjects.slice(0, shown).map((subject) => {
          const key = subjectOf(subject[0]);
          return (
            <SubjectRow key={key} subject={subject} onForget={(name) => onForget(key, name)} />
          );
        })}
      </ul>
      {subjects.length > shown && (
        <Button className="mt-2 w-full" onClick={() => setShown(shown + MORE_ROWS)}>
          {t("more")}
        </Button>
      )}
    </SectionCard>
  );
}
