import { useTranslations } from "next-intl";
import { SYSTEMS } from "@/lib/nutrition/measures";
import { Segmented } from "../ui/segmented";
import { useDisplay } from "../ui/use-display";

/** One answer for food, body and water. Settings can part them later. */
export function SystemChoice() {
  const t = useTranslations("settings.units");
  const [display, change] = useDisplay();
  return (
    <Segmented
      label={t("title")}
      options={SYSTEMS}
      nameOf={(system) => t(system)}
      value={display.body}
      onChange={(system) => change({ food: system, body: system, water: system })}
    />
  );
}
