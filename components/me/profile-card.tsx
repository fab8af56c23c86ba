import { Pencil } from "lucide-react";
import dynamic from "next/dynamic";
import { useTranslations } from "next-intl";
import { useState } from "react";
import { Link } from "@/i18n/navigation";
import { bodyOn } from "@/lib/diary/profile";
import type { Profile } from "@/lib/store/kinds/profile";
import { Avatar } from "../profile/avatar";
import { buttonStyle } from "../ui/button-style";
import { IconButton } from "../ui/icon-button";
import { useToday } from "../ui/use-today";
import { useWording } from "../ui/use-wording";
import { BodyFigures } from "./body-figures";

const ProfileSheet = dynamic(async () => (await import("../profile/profile-sheet")).ProfileSheet, {
  ssr: false,
});

export function ProfileCard({ profile }: { readonly profile: Profile | undefined }) {
  const t = useTranslations();
  const wording = useWording();
  const today = useToday();
  const [editing, setEditing] = useState(false);
  const body = profile && bodyOn(profile, today);

  return (
    <section aria-label={t("me.profile")} className="card space-y-4 p-5 lg:p-6">
      <div className="flex items-center gap-4">
        <Avatar photoId={profile?.avatarId} />
        <div className="min-w-0 flex-1">
          <h2 className="text-xl font-bold tracking-tight wrap-break-word">
            {profile?.name ?? t("me.profile")}
          </h2>
          <p className="text-sm text-muted">
            {body
              ? wording.line(
                  t("me.age", { years: body.ageYears }),
                  t(`profile.activities.${body.activity}.name`),
                  body.maternity && t(`me.maternities.${body.maternity}`),
                )
              : t("me.noProfile")}
          </p>
        </div>
        {profile && (
          <IconButton
            look="soft"
            icon={Pencil}
            label={t("profile.edit")}
            onClick={() => setEditing(true)}
          />
        )}
      </div>
      {body ? (
        <BodyFigures body={body} />
      ) : (
        <Link href="/welcome" className={buttonStyle({ look: "primary", className: "w-full" })}>
          {t("profile.setGoal")}
        </Link>
      )}
      {editing && profile && <ProfileSheet saved={profile} onClose={() => setEditing(false)} />}
    </section>
  );
}
