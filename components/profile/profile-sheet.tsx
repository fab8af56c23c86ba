import { CircleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import { type FormEvent, useState } from "react";
import { saveProfile } from "@/lib/diary/profile";
import type { Profile } from "@/lib/store/kinds/profile";
import { store } from "@/lib/store/store";
import { Button } from "../ui/button";
import { Callout } from "../ui/callout";
import { Sheet } from "../ui/sheet";
import { useToday } from "../ui/use-today";
import { useWrite } from "../ui/use-write";
import { ActivityChoice } from "./activity-choice";
import { AimChoice } from "./aim-choice";
import { type Answers, completeProfile } from "./answers";
import { BodyFields } from "./body-fields";
import { GoalPreview } from "./goal-preview";

export function ProfileSheet({ saved, onClose }: { saved: Profile; onClose: () => void }) {
  const t = useTranslations();
  const today = useToday();
  const [answers, setAnswers] = useState<Answers>(saved);
  const [failure, setFailure] = useState<string>();
  const write = useWrite(setFailure);
  const profile = completeProfile(answers, today);

  async function submit(event: FormEvent) {
    event.preventDefault();
    if (profile && (await write(saveProfile(store, profile, today)))) onClose();
  }

  return (
    <Sheet title={t("profile.edit")} onClose={onClose}>
      <form onSubmit={submit} className="space-y-6">
        <BodyFields answers={answers} onChange={setAnswers} />
        <ActivityChoice answers={answers} onChange={setAnswers} />
        <AimChoice answers={answers} onChange={setAnswers} />
        {profile && <GoalPreview profile={profile} />}
        <div className="sticky -bottom-5 -mx-5 -mb-5 space-y-2 border-t border-line bg-page px-5 py-3">
          {failure && (
            <Callout role="alert" icon={CircleAlert}>
              {failure}
            </Callout>
          )}
          <Button type="submit" look="primary" size="large" className="w-full">
            {t("common.save")}
          </Button>
        </div>
      </form>
    </Sheet>
  );
}
