import { useTranslations } from "next-intl";
import { THEMES } from "../shell/theme";
import { SectionCard } from "../ui/section-card";
import { Segmented } from "../ui/segmented";
import { usePreference } from "../ui/use-preference";
import { LanguageChoice } from "./language-choice";

export function LookCard() {
  const t = useTranslations("settings");
  const [theme, setTheme] = usePreference("theme");
  return (
    <SectionCard title={t("look")}>
      <div className="space-y-5">
        <LanguageChoice />
        <Segmented
          label={t("theme")}
          options={THEMES}
          nameOf={(option) => t(`themes.${option}`)}
          value={THEMES.find((known) => known === theme) ?? "system"}
          onChange={setTheme}
        />
      </div>
    </SectionCard>
  );
}
