import { Pencil } from "lucide-react";
import { useFormatter, useTranslations } from "next-intl";
import { useState } from "react";
import { noonUtc } from "@/lib/store/day";
import type { Profile } from "@/lib/store/kinds/profile";
import { ProfileSheet } from "../profile/profile-sheet";
import { Button } from "../ui/button";
import { SectionCard } from "../ui/section-card";

export function ProfileCard({ profile }: { readonly profile: Profile }) {
  const t = useTranslations();
  const format = useFormatter();
  const [editing, setEditing] = useState(false);
  const facts = [
    ["birthDate", format.dateTime(noonUtc(profile.birthDate), { dateStyle: "long" })],
    ["gender", t(`profile.genders.${profile.gender}`)],
    ["height", `${format.number(profile.heightCm)} ${t("common.units.cm")}`],
    ["weight", `${format.number(profile.weightKg)} ${t("common.units.kg")}`],
    ["activity", t(`profile.activities.${profile.activity}.name`)],
    ["aim", t(`profile.aims.${profile.aim}.name`)],
  ] as const;

  return (
    <SectionCard
      title={t("me.profile")}
      action={
        <Button look="soft" icon={Pencil} onClick={() => setEditing(true)}>
          {t("me.edit")}
        </Button>
      }
    >
      <dl className="-mb-2 divide-y divide-line">
        {facts.map(([name, value]) => (
          <div key={name} className="flex justify-between gap-4 py-3">
            <dt className="text-muted">{t(`profile.${name}`)}</dt>
            <dd className="text-right font-semibold">{value}</dd>
          </div>
        ))}
      </dl>
      {editing && <ProfileSheet saved={profile} onClose={() => setEditing(false)} />}
    </SectionCard>
  );
}
