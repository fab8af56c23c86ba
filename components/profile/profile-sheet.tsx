import { useTranslations } from "next-intl";
import { useState } from "react";
import { eraseUnusedAvatars } from "@/lib/diary/avatar";
import { saveProfile } from "@/lib/diary/profile";
import type { Profile } from "@/lib/store/kinds/profile";
import { store } from "@/lib/store/store";
import { Field } from "../ui/field";
import { SheetForm } from "../ui/sheet-form";
import { useToday } from "../ui/use-today";
import { ActivityChoice } from "./activity-choice";
import { type Answers, completeProfile } from "./answers";
import { AvatarField } from "./avatar-field";
import { BodyFields } from "./body-fields";
import { GoalPreview } from "./goal-preview";

const MAX_NAME_LENGTH = 40;

export function ProfileSheet({ saved, onClose }: { saved: Profile; onClose: () => void }) {
  const t = useTranslations("profile");
  const today = useToday();
  const [answers, setAnswers] = useState<Answers>(saved);
  const profile = completeProfile(answers, today);

  function close() {
    // Nothing is lost if this fails: it runs again when the sheet next closes.
    eraseUnusedAvatars(store).catch((error) => console.error("An old avatar was kept.", error));
    onClose();
  }

  return (
    <SheetForm
      title={t("edit")}
      onClose={close}
      onSave={() => profile && saveProfile(store, profile, today)}
    >
      <AvatarField
        photoId={answers.avatarId}
        onChange={(avatarId) => setAnswers((latest) => ({ ...latest, avatarId }))}
      />
      <Field
        label={t("name")}
        placeholder={t("optional")}
        autoComplete="given-name"
        maxLength={MAX_NAME_LENGTH}
        value={answers.name ?? ""}
        onChange={(event) => setAnswers({ ...answers, name: event.currentTarget.value })}
      />
      <BodyFields answers={answers} onChange={setAnswers} />
      <ActivityChoice answers={answers} onChange={setAnswers} />
      {profile && <GoalPreview profile={profile} />}
    </SheetForm>
  );
}
